package dev.hybrid.io.json;

import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.model.Feature;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Claim;
import dev.hybrid.result.Omission;
import dev.hybrid.result.Progress;
import dev.hybrid.result.Served;
import dev.hybrid.result.StatedTiming;
import dev.hybrid.result.Timetable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a result file says besides its routes, value and proof. Each key is compared, or named as unchecked. */
final class ResultStatements implements Claim.Details {
    private static final Set<String> CHECKED = Set.of(
            "format",
            "status",
            "proof",
            "objective",
            "bound",
            "gap",
            "tolerance",
            "served",
            "routes",
            "vehicles",
            "unvisited",
            "omissions",
            "conflict",
            "schedule",
            "changes",
            "problem",
            "certificate");
    private static final Set<String> CHECKED_IN_PROBLEM = Set.of("customers", "digest", "ticks", "flags", "ignored");

    /** A wrong departure moves every later time, so a few differences say enough. */
    private static final int MAX_ERRORS = 5;

    /** A gap may have been rounded to six places. */
    private static final double GAP_TOLERANCE = 1e-6;

    private final Json root;
    private final Problem problem;
    private final RecordedRules rules;
    private final Set<String> unchecked = new LinkedHashSet<>();

    ResultStatements(Json root, Problem problem) {
        this.root = root;
        this.problem = problem;
        rules = new RecordedRules(root.get("problem"));
        for (String key : root.keys()) {
            if (!CHECKED.contains(key) && !saysNothing(root.get(key))) {
                unchecked.add(key);
            }
        }
        for (String key : root.get("problem").keys()) {
            if (!CHECKED_IN_PROBLEM.contains(key) && !RulesJson.KEYS.contains(key)) {
                unchecked.add("problem." + key);
            }
        }
        // A column of notes may have come or gone since, which leaves the problem as it was.
        Json ignored = root.get("problem").get("ignored");
        if (!ignored.isNull() && !Set.copyOf(ResultJson.ids(ignored)).equals(Set.copyOf(problem.ignored()))) {
            unchecked.add("problem.ignored");
        }
    }

    @Override
    public boolean hasOtherTicks() {
        return root.get("problem").get("ticks").isNull() && !problem.tolerance().isPlainDecimal();
    }

    @Override
    public List<String> flags() {
        return rules.flags(problem);
    }

    @Override
    public @Nullable Served served() {
        Json served = root.get("served");
        return served.isNull()
                ? null
                : new Served(
                        served.get("stops").small(),
                        served.get("of").small(),
                        served.get("most").small());
    }

    @Override
    public boolean isAboutSameRules() {
        return rules.errors(problem).isEmpty();
    }

    @Override
    public List<String> errors() {
        List<String> errors = new ArrayList<>(rules.errors(problem));
        Json recorded = root.get("problem");
        if (recorded.get("customers").numberOr(problem.customers()) != problem.customers()) {
            errors.add("The result is about another instance: it has "
                    + recorded.get("customers").cell() + " customers, and this one has " + problem.customers() + ".");
        }
        for (Map.Entry<String, Long> ticks : ResultJson.ticks(problem).entrySet()) {
            Json stated = recorded.get("ticks").get(ticks.getKey());
            boolean comparable = !ticks.getKey().equals("distance") || !hasOtherDistances();
            if (comparable && !stated.isNull() && stated.whole() != ticks.getValue()) {
                errors.add("The result counts " + ticks.getKey() + " in other ticks than this instance needs.");
            }
        }
        Double gap = Progress.gap(
                tame(root.get("objective").numberOr(Double.NaN)),
                tame(root.get("bound").numberOr(Double.NaN)));
        double stated = root.get("gap").numberOr(Double.NaN);
        if (!Double.isNaN(stated) && (gap == null || !(Math.abs(gap - stated) <= GAP_TOLERANCE))) {
            errors.add("The file gives the gap as " + stated + ", but its objective and bound give "
                    + (gap == null ? "none" : gap) + ".");
        }
        BigDecimal tolerance = problem.valueUnit().value(problem.tolerance().cost());
        if (root.get("tolerance").numberOr(Double.POSITIVE_INFINITY) < tolerance.doubleValue()) {
            errors.add("The file gives the tolerance as "
                    + root.get("tolerance").cell() + ", but this instance's is " + tolerance.toPlainString() + ".");
        }
        return errors;
    }

    @Override
    public Map<Integer, StatedTiming> timings() {
        List<Json> schedule =
                root.get("schedule").isList() ? root.get("schedule").list() : List.of();
        Map<Integer, StatedTiming> timings = new HashMap<>();
        for (int index = 0; index < schedule.size(); index++) {
            Json route = schedule.get(index);
            if (!route.isObject() || !route.get("departure").isNumber()) {
                continue;
            }
            List<Json> breaks = route.get("breaks").isList()
                    ? route.get("breaks").list()
                    : route.get("break").isNull() ? List.of() : List.of(route.get("break"));
            boolean statesBreaks = route.keys().contains("break")
                    || route.keys().contains("breaks")
                    || !problem.wholeDay().data().has(Feature.BREAKS);
            if (statesBreaks
                    && breaks.stream()
                            .allMatch(
                                    rest -> rest.isObject() && rest.get("after").isNumber())) {
                List<Integer> after = breaks.stream()
                        .map(rest -> (int) rest.get("after").numberOr(0))
                        .toList();
                timings.put(index, new StatedTiming(route.get("departure").decimal(), after));
            }
        }
        return timings;
    }

    @Override
    public List<String> errors(List<Timetable> schedule, List<Omission> omissions) {
        Json found = ResultJson.of(problem, schedule, omissions);
        List<String> errors = new ArrayList<>();
        if (!saysNothing(root.get("schedule"))) {
            compare("schedule", root.get("schedule"), found.get("schedule"), errors);
        }
        if (!root.get("unvisited").isNull() && !sorted(root.get("unvisited")).equals(sorted(found.get("unvisited")))) {
            errors.add("The file's \"unvisited\" are not the stops that its routes leave out.");
        }
        if (!root.get("changes").isNull()) {
            compare("changes", root.get("changes"), found.get("changes"), errors);
        }
        if (!root.get("omissions").isNull()) {
            compare("omissions", byId(root.get("omissions")), byId(found.get("omissions")), errors);
        }
        return errors.subList(0, Math.min(errors.size(), MAX_ERRORS));
    }

    @Override
    public List<String> unchecked() {
        return List.copyOf(unchecked);
    }

    private void compare(String path, List<Json> stated, List<Json> found, List<String> errors) {
        if (stated.size() != found.size()) {
            errors.add("The file's " + path + " has " + stated.size() + " entries, but the routes give " + found.size()
                    + ".");
            return;
        }
        for (int at = 0; at < stated.size() && errors.size() < MAX_ERRORS; at++) {
            compare(path + "[" + at + "]", stated.get(at), found.get(at), errors);
        }
    }

    private void compare(String path, Json stated, Json found, List<String> errors) {
        if (path.endsWith(".break") && found.isNull() != stated.isNull()) {
            errors.add("The file has " + (found.isNull() ? "a" : "no") + " break as " + path + ", but the routes give "
                    + (found.isNull() ? "none." : "one."));
        } else if (path.matches("omissions\\[\\d+]") && isAnotherAccount(stated, found)) {
            compare(path + ".id", stated.get("id"), found.get("id"), errors);
            List.of("unreachable", "constraint", "reason").forEach(key -> leaveUnchecked(path + "." + key));
        } else if (path.matches(".*\\.(load|startLoad)") && !haveOneShape(stated, found)) {
            errors.add("The file gives " + path + " in other dimensions than the instance has.");
        } else if (found.isList()) {
            compare(path, stated.list(), found.list(), errors);
        } else if (found.isObject()) {
            for (String key : stated.keys()) {
                if (found.keys().contains(key)) {
                    compare(path + "." + key, stated.get(key), found.get(key), errors);
                } else if (!stated.get(key).isNull()) {
                    leaveUnchecked(path + "." + key);
                }
            }
        } else if (!agree(stated, found)) {
            if (path.endsWith(".reason") || (path.matches(".*\\.(distance|endDistance)") && hasOtherDistances())) {
                leaveUnchecked(path);
            } else {
                errors.add("The file gives " + path + " as " + words(stated) + ", but the routes give " + words(found)
                        + ".");
            }
        }
    }

    /**
     * A plan on a map may be checked against the map's travel times alone, as long as no rule rests on its distances.
     */
    private boolean hasOtherDistances() {
        Map<String, String> files = problem.rules().files();
        return !problem.wholeDay().data().has(Feature.DISTANCE_LIMIT)
                && !problem.wholeDay().data().has(Feature.ROUTE_PRICES)
                && Stream.of("roads", "matrix", "distances")
                        .anyMatch(key -> root.get("problem").get(key).isNull() == files.containsKey(key));
    }

    private static boolean haveOneShape(Json stated, Json found) {
        return found.isObject() ? stated.isObject() && stated.keys().equals(found.keys()) : !stated.isObject();
    }

    /** A file may prove less than we do, and may have tried other places for a stop under delays. Neither is false. */
    private static boolean isAnotherAccount(Json stated, Json found) {
        if (!stated.isObject() || !stated.get("unreachable").cell().equals("false")) {
            return false;
        }
        List<String> both =
                List.of(stated.get("constraint").cell(), found.get("constraint").cell());
        return found.get("unreachable").flag() || both.containsAll(List.of("none", "delays"));
    }

    private void leaveUnchecked(String path) {
        unchecked.add(path.replaceAll("\\[\\d+]", "[]"));
    }

    private boolean agree(Json stated, Json found) {
        if (stated.isNumber() && found.isNumber()) {
            double leeway = problem.tolerance().leewayOfTime(hasOtherTicks());
            return stated.decimal().compareTo(found.decimal()) == 0
                    || (leeway > 0 && Math.abs(stated.numberOr(0) - found.numberOr(0)) <= leeway);
        }
        return stated.cell().equals(found.cell());
    }

    private static String words(Json value) {
        return value.isNull() ? "null" : Tokens.quote(value.cell());
    }

    private static boolean saysNothing(Json value) {
        return value.isNull() || (value.isList() && value.list().isEmpty());
    }

    private static List<String> sorted(Json ids) {
        return ResultJson.ids(ids).stream().sorted().toList();
    }

    private static List<Json> byId(Json omissions) {
        return omissions.list().stream()
                .sorted(Comparator.comparing(omission -> omission.get("id").id()))
                .toList();
    }

    /** A number with a huge exponent would take for ever to divide. */
    private static @Nullable BigDecimal tame(double value) {
        return Double.isFinite(value) ? BigDecimal.valueOf(value) : null;
    }
}
