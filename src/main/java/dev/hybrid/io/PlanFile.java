package dev.hybrid.io;

import dev.hybrid.problem.Internal;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.result.Claim;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A plan in any of its forms: a result file, a TSPLIB tour, or a plain list of stops. */
@Internal
public final class PlanFile {
    private final TextFile file;
    private final @Nullable Json json;

    public PlanFile(TextFile file) {
        this.file = file;
        json = Json.startsIn(file) ? Json.parse(file) : null;
    }

    /** Sets the options that a result file records. */
    public void configure(ProblemBuilder builder) {
        if (json != null && !json.isList()) {
            RulesJson.read(json.get("problem"), builder);
        }
    }

    /** The further input that a result file names under this flag, if any. */
    public @Nullable Path input(String flag) {
        Json path = json == null || json.isList() ? null : json.get("problem").get(flag);
        try {
            return path == null || path.isNull() ? null : Path.of(path.text());
        } catch (InvalidPathException e) {
            throw file.error("\"" + flag + "\" is not a path. Correct it.");
        }
    }

    public Claim claim(Problem problem) {
        if (json != null && !json.isList()) {
            return ResultJson.read(json);
        }
        List<List<String>> lists;
        if (json != null) {
            boolean nested = !json.list().isEmpty() && json.list().get(0).isList();
            lists = nested ? json.list().stream().map(ResultJson::ids).toList() : List.of(ResultJson.ids(json));
        } else if (file.text().toUpperCase(Locale.ROOT).contains("TOUR_SECTION")) {
            lists = List.of(fromDepot(tour(), problem));
        } else {
            lists = plainLists(problem);
        }
        List<List<String>> routes = new ArrayList<>();
        for (List<String> list : lists) {
            splitAtDepot(list, problem, routes);
        }
        return Claim.of(routes);
    }

    private List<String> tour() {
        Tokens tokens = new Tokens(file);
        while (tokens.hasNext() && !tokens.keyword().equalsIgnoreCase("TOUR_SECTION")) {
            tokens.restOfLine();
        }
        List<String> ids = new ArrayList<>();
        while (tokens.hasNext() && !tokens.peekKeyword().equalsIgnoreCase("EOF")) {
            long node = tokens.whole("a node's number");
            if (node == -1) {
                break;
            }
            ids.add(Long.toString(node));
        }
        return ids;
    }

    /** A tour is a cycle, so it may be written from any stop on. */
    private static List<String> fromDepot(List<String> cycle, Problem problem) {
        int depot = Math.max(0, cycle.indexOf(problem.id(0)));
        List<String> turned = new ArrayList<>(cycle.subList(depot, cycle.size()));
        turned.addAll(cycle.subList(0, depot));
        return turned;
    }

    /** With one vehicle, all lines are one route. With several, each line is a route unless it is a single column. */
    private List<List<String>> plainLists(Problem problem) {
        if (TsplibReader.atKeyword(new Tokens(file))) {
            throw file.error("this looks like an instance, not a plan. Give the instance first and the plan second.");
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
            throw file.error("it lists no stops. Give a result, a TSPLIB tour, or the stops' ids in order.");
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
}
