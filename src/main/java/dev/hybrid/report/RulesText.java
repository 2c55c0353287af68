package dev.hybrid.report;

import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Tariff;
import dev.hybrid.model.VehicleType;
import dev.hybrid.problem.Fleet;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Rules;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.UnusedData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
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
        if (problem.wholeDay().data().has(Feature.MOST_SERVED)) {
            parts.add("serving the most");
        }
        if (problem.wholeDay().data().has(Feature.WINDOWS)) {
            parts.add("time windows");
        }
        parts.addAll(fleetRules(problem));
        parts.addAll(goodsRules(problem));
        parts.addAll(capacity(problem));
        if (Double.isFinite(rules.maxLength())) {
            parts.add("length limit " + NumberText.number(rules.maxLength()));
        }
        if (rules.open() || rules.end() != null) {
            parts.add(rules.open() ? "open routes" : "ending at " + rules.end());
        }
        if (problem.wholeDay().data().delayBudget() > 0) {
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
        List<VehicleType> types = problem.wholeDay().data().types();
        Tariff tariff = problem.wholeDay().data().tariff();
        Map<String, Boolean> rules = new LinkedHashMap<>();
        rules.put(types.size() + " types of vehicle", types.size() > 1);
        List<Stop> customers = IntStream.range(1, problem.wholeDay().data().end())
                .mapToObj(problem::effectiveStop)
                .toList();
        boolean barred = problem.wholeDay().data().has(Feature.SKILLS);
        rules.put(
                "skills",
                barred && customers.stream().anyMatch(stop -> !stop.skills().isEmpty()));
        rules.put(
                "stops with their own vehicles",
                barred && customers.stream().anyMatch(stop -> !stop.vehicles().isEmpty()));
        rules.put("breaks", problem.wholeDay().data().has(Feature.BREAKS));
        rules.put("a longest duration", problem.wholeDay().data().has(Feature.DURATION_LIMIT));
        rules.put("several windows at a stop", problem.wholeDay().data().has(Feature.SEVERAL_WINDOWS));
        rules.put("fixed costs", types.stream().anyMatch(type -> type.costs().fixed() > 0));
        rules.put(
                "travel costs",
                problem.roster().fleet().members().stream()
                        .anyMatch(one -> one.travelCost() != (problem.objective() == Objective.COST ? 1 : 0)));
        rules.put(
                "late prices",
                IntStream.range(1, problem.wholeDay().data().end())
                        .anyMatch(stop -> tariff.latePrice(stop) != Tariff.HARD));
        rules.put(
                "penalties",
                IntStream.range(1, problem.wholeDay().data().end())
                        .anyMatch(stop -> problem.effectiveStop(stop).penalty().isPresent()));
        rules.forEach((words, used) -> {
            if (used) {
                parts.add(words);
            }
        });
        return parts;
    }

    private static List<String> goodsRules(Problem problem) {
        ProblemData data = problem.wholeDay().data();
        List<Fleet.Member> members = problem.roster().fleet().members();
        Map<String, Boolean> rules = new LinkedHashMap<>();
        rules.put(NumberText.count(data.customers() - data.requests().size(), "shipment"), data.has(Feature.SHIPMENTS));
        rules.put("pickups", data.has(Feature.PICKUPS));
        rules.put("reloads", data.has(Feature.RELOADS));
        rules.put("release times", data.has(Feature.RELEASES));
        rules.put("first stops", data.has(Feature.FIRST_STOPS));
        rules.put("a limit on stops", data.has(Feature.STOP_LIMIT));
        rules.put("a longest distance", data.has(Feature.DISTANCE_LIMIT));
        rules.put("a longest travel", data.has(Feature.TRAVEL_LIMIT));
        rules.put("travel times by vehicle", data.has(Feature.PROFILES));
        rules.put("setup or service times by vehicle", data.has(Feature.SETUPS));
        rules.put(
                "distance costs", members.stream().anyMatch(one -> one.prices().distance() > 0));
        rules.put(
                "duration costs", members.stream().anyMatch(one -> one.prices().duration() > 0));
        rules.put("costs by leg", members.stream().anyMatch(one -> one.prices().toll() > 0));
        rules.put("work costs", members.stream().anyMatch(one -> one.prices().work() > 0));
        rules.values().removeIf(used -> !used);
        return List.copyOf(rules.keySet());
    }

    /** The largest capacity in each dimension in which every vehicle has one; empty if there is no such dimension. */
    private static List<String> capacity(Problem problem) {
        List<String> limits = new ArrayList<>();
        boolean unlike = false;
        for (int dimension = 0; dimension < problem.wholeDay().data().dimensions(); dimension++) {
            int at = dimension;
            LongSummaryStatistics range = problem.wholeDay().data().types().stream()
                    .mapToLong(type -> type.capacity()[at])
                    .summaryStatistics();
            if (range.getMax() < ProblemData.UNLIMITED) {
                limits.add(problem.wholeDay().data().wording().load(dimension, range.getMax()));
                unlike |= range.getMin() < range.getMax();
            }
        }
        return limits.isEmpty()
                ? List.of()
                : List.of("capacity " + (unlike ? "up to " : "") + String.join(" and ", limits));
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
            lines.add((problem.wholeDay().data().has(Feature.OPTIONAL_STOPS) ? "" : "Every stop is served. ")
                    + "The prizes count only with --objective prize.");
        }
        if (UnusedData.hasIdleDemands(problem)) {
            lines.add("The demands count only with a --capacity.");
        }
        return lines;
    }
}
