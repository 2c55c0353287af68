package dev.hybrid.io.plan;

import dev.hybrid.io.benchmark.TsplibReader;
import dev.hybrid.io.json.RecordedRules;
import dev.hybrid.io.json.ResultJson;
import dev.hybrid.io.json.RulesJson;
import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.result.Claim;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plan in any of its forms: a result file, a CSV, GeoJSON, a .sol or .tour file, a MIP solver's solution, or a plain
 * list of stops.
 */
public final class PlanFile {
    private final TextFile file;
    private final @Nullable Json json;

    public PlanFile(TextFile file) {
        this.file = file;
        json = Json.startsIn(file) ? Json.parse(file) : null;
    }

    /** Sets the flags that a result file records. */
    public void configure(ProblemBuilder builder) {
        if (json != null && !json.isList()) {
            new RecordedRules(json.get("problem")).configure(builder);
        }
    }

    /** The further input that a result file names under this flag, if any. */
    public @Nullable Path input(String flag) {
        return json == null || json.isList() ? null : new RecordedRules(json.get("problem")).input(flag);
    }

    /** All that the file says. */
    public Claim claim(Problem problem) {
        if (SolverListing.isIn(file, json)) {
            return MipSolution.read(file, json, problem);
        }
        return json != null && !json.isList() && !GeoJson.holds(json)
                ? ResultJson.read(json, problem)
                : Claim.of(routes(problem));
    }

    /** The ids along each route, whether or not the problem has such stops. */
    public List<List<String>> routes(Problem problem) {
        List<List<String>> routes = new ArrayList<>();
        for (List<String> list : lists(problem)) {
            splitAtDepot(list, problem, routes);
        }
        return routes;
    }

    private List<List<String>> lists(Problem problem) {
        if (SolverListing.isIn(file, json)) {
            return MipSolution.read(file, json, problem).routes();
        }
        if (json != null && json.isList()) {
            boolean nested = !json.list().isEmpty() && json.list().get(0).isList();
            return nested ? json.list().stream().map(ResultJson::ids).toList() : List.of(ResultJson.ids(json));
        }
        if (json != null) {
            return GeoJson.holds(json)
                    ? GeoJson.routes(json)
                    : ResultJson.read(json, problem).routes();
        }
        if (NumberedPlans.isTour(file)) {
            return List.of(NumberedPlans.readTour(file, problem));
        }
        if (NumberedPlans.isSolution(file)) {
            return NumberedPlans.readSolution(file, problem);
        }
        List<List<String>> table = PlanCsv.read(file, problem);
        return table == null ? plainLists(problem) : table;
    }

    /** With one vehicle, all lines are one route. With several, each line is a route unless it is a single column. */
    private List<List<String>> plainLists(Problem problem) {
        if (TsplibReader.statesDimension(file)) {
            throw file.error("this looks like an instance, not a plan. Give the instance first and the plan second.");
        }
        if (file.text().startsWith("Minimize\n objective:") || file.text().startsWith("NAME hybrid\nROWS")) {
            throw file.error("this is a model, not a plan. Give the solution that a solver has written for it.");
        }
        List<List<String>> lines = new ArrayList<>();
        for (String line : file.text().lines().map(String::strip).toList()) {
            List<String> ids = problem.number(line) >= 0
                    ? List.of(line)
                    : List.of(line.replaceFirst("#.*", "").replace("->", " ").split("[\\s\\h,;\"]+", -1));
            ids = ids.stream().filter(id -> !id.isEmpty()).toList();
            if (!ids.isEmpty()) {
                lines.add(ids);
            }
        }
        if (lines.isEmpty() && problem.customers() > 0) {
            throw file.error("it lists no stops. Give a result, a CSV with a column id, or the stops' ids in order.");
        }
        boolean oneRoute = problem.vehicles() == 1 || lines.stream().allMatch(ids -> ids.size() == 1);
        return oneRoute ? List.of(lines.stream().flatMap(List::stream).toList()) : lines;
    }

    /** People write the depot before, after and between routes. */
    private static void splitAtDepot(List<String> ids, Problem problem, List<List<String>> routes) {
        List<String> route = new ArrayList<>();
        for (String id : ids) {
            if (id.equals(problem.id(0)) || id.equals(problem.id(problem.end()))) {
                routes.add(route);
                route = new ArrayList<>();
            } else {
                route.add(id);
            }
        }
        routes.add(route);
        routes.removeIf(List::isEmpty);
    }

    /** The flags for which a result file records other values than the problem has. */
    public List<String> otherFlags(Problem problem) {
        return json == null || json.isList() ? List.of() : RulesJson.differences(json.get("problem"), problem.rules());
    }
}
