package dev.hybrid.report;

import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Tariff;
import dev.hybrid.model.VehicleType;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Rules;
import dev.hybrid.problem.UnusedData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A problem's rules in words, and where they and the stops' data do not meet. */
public final class RulesText {
    private static final int BASES_SHOWN = 6;

    private RulesText() {}

    /** The problem, with every constraint in force. */
    public static String describe(Problem problem) {
        Rules rules = problem.rules();
        List<String> parts = new ArrayList<>();
        parts.add(NumberText.count(problem.customers(), "customer"));
        parts.add(NumberText.count(problem.vehicles(), "vehicle"));
        parts.add("objective " + problem.objective() + (rules.countReturn() ? " with the return" : ""));
        if (problem.data().has(Feature.WINDOWS)) {
            parts.add("time windows");
        }
        parts.addAll(fleetRules(problem));
        if (problem.data().capacity() < ProblemData.UNLIMITED) {
            parts.add("capacity "
                    + (problem.data().types().stream()
                                    .anyMatch(type ->
                                            type.capacity()[0] < problem.data().capacity())
                            ? "up to "
                            : "")
                    + problem.loadUnit().format(problem.data().capacity()));
        }
        if (Double.isFinite(rules.maxLength())) {
            parts.add("length limit " + NumberText.number(rules.maxLength()));
        }
        if (rules.open() || rules.end() != null) {
            parts.add(rules.open() ? "open routes" : "ending at " + rules.end());
        }
        if (problem.data().delayBudget() > 0) {
            parts.add("delay budget "
                    + (Double.isInfinite(rules.delayBudget()) ? "unlimited" : NumberText.number(rules.delayBudget())));
        }
        if (rules.speed() > 0) {
            parts.add("straight lines at " + NumberText.number(rules.speed()) + " km/h");
        }
        if (rules.rounding() != null) {
            parts.add("rounding " + rules.rounding());
        }
        rules.ignored().forEach(part -> parts.add("ignoring " + part));
        return String.join(", ", parts);
    }

    private static List<String> fleetRules(Problem problem) {
        List<String> parts = new ArrayList<>();
        List<VehicleType> types = problem.data().types();
        Tariff tariff = problem.data().tariff();
        Map<String, Boolean> rules = new LinkedHashMap<>();
        rules.put(types.size() + " types of vehicle", types.size() > 1);
        rules.put("skills", problem.data().has(Feature.SKILLS));
        rules.put("breaks", problem.data().has(Feature.BREAKS));
        rules.put("a longest duration", problem.data().has(Feature.DURATION_LIMIT));
        rules.put("several windows at a stop", problem.data().has(Feature.SEVERAL_WINDOWS));
        rules.put("fixed costs", types.stream().anyMatch(type -> type.costs().fixed() > 0));
        rules.put(
                "travel costs",
                problem.roster().fleet().members().stream()
                        .anyMatch(one -> one.travelCost() != (problem.objective() == Objective.COST ? 1 : 0)));
        rules.put(
                "late prices",
                IntStream.range(1, problem.data().end()).anyMatch(stop -> tariff.latePrice(stop) != Tariff.HARD));
        rules.put(
                "penalties",
                IntStream.range(1, problem.data().end())
                        .anyMatch(stop -> problem.effectiveStop(stop).penalty().isPresent()));
        rules.forEach((words, used) -> {
            if (used) {
                parts.add(words);
            }
        });
        return parts;
    }

    /** Where the vehicles of a fleet start and end. */
    public static String bases(Problem problem) {
        int[] bases = problem.roster().bases();
        return Arrays.stream(bases)
                        .limit(BASES_SHOWN)
                        .mapToObj(stop -> "\"" + problem.id(stop) + "\"")
                        .collect(Collectors.joining(
                                ", ", "Routes start or end at ", bases.length > BASES_SHOWN ? " and others." : "."))
                + (problem.roster().fleet().isListed()
                        ? ""
                        : " The vehicles take the depots by turns; --fleet says otherwise.");
    }

    /** Data of the stops that no rule looks at. */
    public static List<String> unusedData(Problem problem) {
        List<String> lines = new ArrayList<>();
        if (UnusedData.hasIdlePrizes(problem)) {
            lines.add((problem.data().has(Feature.OPTIONAL_STOPS) ? "" : "Every stop is served. ")
                    + "The prizes count only with --objective prize.");
        }
        if (UnusedData.hasIdleDemands(problem)) {
            lines.add("The demands count only with a --capacity.");
        }
        return lines;
    }
}
