package dev.hybrid.report;

import dev.hybrid.problem.Feature;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Part;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Rules;
import dev.hybrid.problem.Tariff;
import dev.hybrid.problem.VehicleType;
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
        if (problem.hasWindows()) {
            parts.add("time windows");
        }
        parts.addAll(fleetRules(problem));
        if (problem.capacity() < Problem.UNLIMITED) {
            parts.add("capacity "
                    + (problem.roster().types().stream().anyMatch(type -> type.capacity() < problem.capacity())
                            ? "up to "
                            : "")
                    + problem.loadUnit().format(problem.capacity()));
        }
        if (Double.isFinite(rules.maxLength())) {
            parts.add("length limit " + NumberText.number(rules.maxLength()));
        }
        if (rules.open() || rules.end() != null) {
            parts.add(rules.open() ? "open routes" : "ending at " + rules.end());
        }
        if (problem.delayBudget() > 0) {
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
        List<VehicleType> types = problem.roster().types();
        Tariff tariff = problem.tariff();
        Map<String, Boolean> rules = new LinkedHashMap<>();
        rules.put(types.size() + " types of vehicle", types.size() > 1);
        rules.put("skills", problem.has(Feature.SKILLS));
        rules.put("breaks", problem.has(Feature.BREAKS));
        rules.put("a longest duration", problem.has(Feature.DURATION_LIMIT));
        rules.put("several windows at a stop", problem.has(Feature.SEVERAL_WINDOWS));
        rules.put("fixed costs", types.stream().anyMatch(type -> type.fixed() > 0));
        rules.put(
                "travel costs",
                problem.roster().fleet().members().stream()
                        .anyMatch(one -> one.travelCost() != (problem.objective() == Objective.COST ? 1 : 0)));
        rules.put(
                "late prices",
                IntStream.range(1, problem.end()).anyMatch(stop -> tariff.latePrice(stop) != Tariff.HARD));
        rules.put(
                "penalties",
                IntStream.range(1, problem.end())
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
        Rules rules = problem.rules();
        List<String> lines = new ArrayList<>();
        if (!rules.objective().earnsPrizes() && problem.stops().stream().anyMatch(stop -> stop.prize() > 0)) {
            lines.add((problem.has(Feature.OPTIONAL_STOPS) ? "" : "Every stop is served. ")
                    + "The prizes count only with --objective prize.");
        }
        if (problem.roster().types().stream().allMatch(type -> type.capacity() == Problem.UNLIMITED)
                && !rules.ignored().contains(Part.CAPACITY)
                && problem.stops().stream().anyMatch(stop -> stop.demand() > 0)) {
            lines.add("The demands count only with a --capacity.");
        }
        return lines;
    }

    /** Rules for which no customer has data. */
    public static List<String> missingData(Problem problem) {
        List<String> lines = new ArrayList<>();
        if (problem.capacity() < Problem.UNLIMITED
                && IntStream.range(1, problem.end()).allMatch(stop -> problem.demand(stop) == 0)) {
            lines.add("There is a capacity, but no stop has a demand. Name the column of loads \"demand\".");
        }
        if (!Double.isNaN(problem.rules().terms().latePrice())
                && IntStream.range(1, problem.end()).allMatch(stop -> problem.close(stop) == Problem.UNLIMITED)) {
            lines.add("There is a late price, but no stop has a closing time. Name that column \"close\".");
        }
        if (problem.objective().earnsPrizes()
                && IntStream.range(1, problem.end()).allMatch(stop -> problem.prize(stop) == 0)) {
            lines.add("No stop has a prize, so none is worth serving. Add a column \"prize\".");
        }
        return lines;
    }
}
