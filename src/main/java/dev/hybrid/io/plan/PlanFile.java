package dev.hybrid.io.plan;

import dev.hybrid.io.benchmark.TsplibReader;
import dev.hybrid.io.geo.XmlElement;
import dev.hybrid.io.json.RecordedRules;
import dev.hybrid.io.json.ReplanJson;
import dev.hybrid.io.json.ResultJson;
import dev.hybrid.io.json.RulesJson;
import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.vroom.VroomReply;
import dev.hybrid.problem.EarlierPlan;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.result.Claim;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plan in any of its forms: a result file, a CSV or a workbook, GeoJSON, GPX, a .sol or .tour file, a MIP solver's
 * solution, or a plain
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
    public @Nullable String input(String flag) {
        return json == null || json.isList() ? null : new RecordedRules(json.get("problem")).input(flag);
    }

    /** Whether the file is VROOM's reply, or a result with a digest that does not say which stops are to be served. */
    public boolean isSilentOnServing() {
        if (json == null || json.isList()) {
            return false;
        }
        Json recorded = json.get("problem");
        return VroomReply.holds(json)
                || (!recorded.get("digest").isNull() && !recorded.keys().contains("serve"));
    }

    /** What a result was replanned from; null for any other file. */
    public @Nullable EarlierPlan replanned() {
        return json != null && isResult() ? ReplanJson.recorded(json) : null;
    }

    /** The plan with the times that a result states, to be replanned; null for any other file. */
    public @Nullable EarlierPlan followed(double now, List<String> without) {
        return json != null && isResult() ? ReplanJson.followed(json, now, without) : null;
    }

    /** Whether the file is a result, which says all that was used to make it. */
    public boolean isResult() {
        return json != null && !json.isList() && !json.get("problem").isNull();
    }

    /** Whether it is a result with a digest, of a release that did not list what it ignored. */
    public boolean isOfEarlierRelease() {
        return json != null
                && isResult()
                && !json.get("problem").get("digest").isNull()
                && json.get("problem").get("ignored").isNull();
    }

    /** All that the file says. */
    public Claim claim(Problem problem) {
        if (SolverListing.isIn(file, json)) {
            return MipSolution.read(file, json, problem);
        }
        if (json != null && VroomReply.holds(json)) {
            return VroomReply.read(json);
        }
        if (json != null && !json.isList() && !GeoJson.holds(json)) {
            return ResultJson.read(json, problem);
        }
        NamedRoutes named = routes(problem);
        return Claim.of(named.routes(), named.vehicles());
    }

    /** The customers and reloads along each route, and its vehicle. */
    public NamedRoutes routes(Problem problem) {
        return RouteSplitter.split(lists(problem), problem);
    }

    private NamedRoutes lists(Problem problem) {
        if (SolverListing.isIn(file, json)) {
            return NamedRoutes.of(MipSolution.read(file, json, problem).routes());
        }
        if (json != null && json.isList()) {
            boolean nested = !json.list().isEmpty() && json.list().get(0).isList();
            return NamedRoutes.of(
                    nested ? json.list().stream().map(ResultJson::ids).toList() : List.of(ResultJson.ids(json)));
        }
        if (json != null && GeoJson.holds(json)) {
            return GeoJson.routes(json);
        }
        if (json != null) {
            Claim claim = claim(problem);
            return new NamedRoutes(claim.routes(), claim.vehicles());
        }
        if (!file.sheets().isEmpty()) {
            return PlanTable.readSheets(file, problem);
        }
        if (XmlElement.startsIn(file)) {
            return Gpx.routes(file, problem);
        }
        if (NumberedPlans.isTour(file)) {
            return NamedRoutes.of(List.of(NumberedPlans.readTour(file, problem)));
        }
        if (NumberedPlans.isSolution(file)) {
            return NumberedPlans.readSolution(file, problem);
        }
        NamedRoutes table = PlanTable.read(file, problem);
        return table == null ? NamedRoutes.of(plainLists(problem)) : table;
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

    /** The flags for which a result file records other values than the problem has. */
    public List<String> otherFlags(Problem problem) {
        return json == null || json.isList() ? List.of() : RulesJson.differences(json.get("problem"), problem.rules());
    }
}
