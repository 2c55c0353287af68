package dev.hybrid.report;

import dev.hybrid.model.Feature;
import dev.hybrid.problem.Fleet;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.AmountText;
import dev.hybrid.result.Credit;
import dev.hybrid.result.EngineReport;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import dev.hybrid.result.RouteDetails;
import dev.hybrid.result.Served;
import dev.hybrid.result.Status;
import dev.hybrid.result.Timetable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the terminal and the page both say about a problem and its result. */
public final class Descriptions {
    private static final int CONFLICT_SHOWN = 12;

    private Descriptions() {}

    public static String headline(Result result) {
        Problem problem = result.problem();
        String value = problem.objective() + " " + amount(problem, result.objective());
        if (!result.violations().isEmpty()) {
            return "not feasible: " + value + ", "
                    + NumberText.count(result.violations().size(), "violation");
        }
        Served served = result.served();
        if (served != null && served.stops() < served.of()) {
            value = served.stops() + " of " + NumberText.count(served.of(), "stop") + " served, " + value;
        }
        return switch (result.status()) {
            case OPTIMAL -> "optimal: " + value;
            case FEASIBLE ->
                "feasible: " + value + ", "
                        + (result.bound() == null
                                ? "no bound"
                                : "bound " + amount(problem, result.bound()) + ", gap "
                                        + NumberText.percent(result.gap()));
            case INFEASIBLE -> "infeasible: " + result.reason();
            case UNKNOWN -> "unknown: no plan was found within the budget, though there may be one";
        };
    }

    /** What the value means, who found the plan, and how far it is proven. */
    public static List<String> verdict(Result result) {
        List<String> lines = new ArrayList<>();
        Credit found = result.found();
        result.violations().forEach(violation -> lines.add(violation.message()));
        if (result.objective() != null) {
            lines.add(result.problem().objective().meaning() + prices(result));
            lines.add(
                    found == null ? "The plan was given, and is timed as it stands." : "Found " + credit(found) + ".");
        }
        Served served = result.served();
        boolean partial = served != null && served.stops() < served.of();
        if (served != null && partial && served.most() < served.of()) {
            lines.add("No plan serves more than " + NumberText.count(served.most(), "stop") + ".");
        } else if (partial && result.status() != Status.OPTIMAL) {
            lines.add("It is not proven that any stop must be left out.");
        }
        lines.addAll(ChangeText.lines(result));
        Credit proven = result.proven();
        Proof proof = result.proof();
        Double gap = result.gap();
        if (proven != null && proof != null) {
            lines.add("Proven " + credit(proven) + "; " + proof + ": " + meaning(proof) + ".");
        } else if (gap != null) {
            lines.add("Not proven optimal, but no plan " + (partial ? "that serves as much " : "")
                    + "is better by more than " + NumberText.percent(gap)
                    + (result.certificate() == null ? "; claimed: the bound has no certificate." : "."));
        }
        List<String> conflict = result.conflict();
        // A long list is of all stops, or the reason has it already. The JSON has it in any case.
        if (!conflict.isEmpty() && conflict.size() <= CONFLICT_SHOWN) {
            lines.add("Conflict: " + String.join(", ", conflict));
        } else if (!conflict.isEmpty() && conflict.size() < result.problem().customers()) {
            lines.add("Conflict: " + String.join(", ", conflict.subList(0, CONFLICT_SHOWN)) + " and "
                    + (conflict.size() - CONFLICT_SHOWN) + " more.");
        }
        return lines;
    }

    /** The distance of all routes as a sentence; empty unless there are several, and their unit is known. */
    public static String distance(Result result) {
        return result.schedule().size() < 2
                        || result.problem().presentation().distance() == null
                        || result.problem().distanceUnit() == null
                ? ""
                : "The routes cover " + AmountText.distance(result.problem(), RouteDetails.totalDistance(result)) + ".";
    }

    /** What the prices add to the value, or take from it. */
    private static String prices(Result result) {
        Problem problem = result.problem();
        if (!problem.wholeDay().data().has(Feature.PRICES)) {
            return "";
        }
        Map<String, Double> sums = new LinkedHashMap<>();
        List<Fleet.Member> members = problem.roster().fleet().members();
        for (Timetable timetable : result.schedule()) {
            Fleet.Member member = members.get(problem.roster().number(timetable.vehicle()) % members.size());
            sums.merge("travel", member.travelCost() * timetable.travel().doubleValue(), Double::sum);
            sums.merge("vehicles", member.fixedCost(), Double::sum);
            BigDecimal distance = timetable.distance();
            sums.merge(
                    "distance",
                    distance == null ? 0 : member.prices().distance() * distance.doubleValue(),
                    Double::sum);
            double duration = timetable.end().subtract(timetable.departure()).doubleValue();
            sums.merge("duration", member.prices().duration() * duration, Double::sum);
            timetable
                    .visits()
                    .forEach(visit -> sums.merge(
                            "lateness",
                            visit.lateness().doubleValue()
                                    * problem.effectiveStop(problem.number(visit.id()))
                                            .latePrice()
                                            .orElse(0),
                            Double::sum));
        }
        result.unvisited()
                .forEach(omission -> sums.merge(
                        "stops left out",
                        problem.effectiveStop(problem.number(omission.id()))
                                .penalty()
                                .orElse(0),
                        Double::sum));
        sums.values().removeIf(sum -> sum == 0);
        return sums.isEmpty()
                ? ""
                : sums.entrySet().stream()
                        .map(sum -> NumberText.number(BigDecimal.valueOf(sum.getValue())
                                        .setScale(2, RoundingMode.HALF_EVEN)
                                        .stripTrailingZeros())
                                + " for " + sum.getKey())
                        .collect(Collectors.joining(
                                ", ",
                                problem.objective().isMaximised()
                                        ? " Prices take from it: "
                                        : " With prices, it holds ",
                                "."));
    }

    public static TextTable engines(Result result) {
        List<List<String>> rows = new ArrayList<>();
        for (EngineReport engine : result.engines()) {
            rows.add(List.of(
                    engine.name(),
                    engine.outcome().toString(),
                    NumberText.seconds(engine.seconds()),
                    Integer.toString(engine.improvements()),
                    value(result.problem(), engine.objective()),
                    value(result.problem(), engine.bound()),
                    engine.note()));
        }
        return new TextTable(
                        "llrrrrl",
                        List.of("engine", "outcome", "thread time", "improvements", "best", "bound", "note"),
                        rows)
                .withoutEmptyColumns();
    }

    private static String value(Problem problem, @Nullable BigDecimal value) {
        return value != null
                        && problem.presentation().minutes()
                        && problem.objective().criterion().isTime()
                ? problem.presentation().rough(value)
                : NumberText.number(value);
    }

    static String amount(Problem problem, @Nullable BigDecimal value) {
        return value(problem, value)
                + (problem.presentation().minutes()
                                && problem.objective().criterion().isTime()
                                && !problem.wholeDay().data().has(Feature.PRICES)
                        ? " min"
                        : "");
    }

    private static String credit(Credit credit) {
        return "by " + String.join(" and ", credit.engines()) + " at " + NumberText.seconds(credit.seconds());
    }

    private static String meaning(Proof proof) {
        return switch (proof) {
            case CLAIMED -> "one engine says so, and nothing was found against it";
            case CROSS_CHECKED -> "two independent engines agree";
            case CERTIFIED -> "the verifier replayed the certificate";
        };
    }
}
