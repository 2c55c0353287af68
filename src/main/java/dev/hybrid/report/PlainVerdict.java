package dev.hybrid.report;

import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import dev.hybrid.result.Served;
import dev.hybrid.result.Status;
import dev.hybrid.result.Violation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a result comes to, for a dispatcher who knows no engine. For the template {@code verdict}. */
record PlainVerdict(Result result, boolean running) {
    Map<String, Object> model() {
        return Map.of(
                "status", result.statusName() + (result.unvisited().isEmpty() ? "" : " partial"),
                "title", title(),
                "lines", lines(),
                "reason", reason(),
                "caveats",
                        Stream.concat(result.violations().stream().map(Violation::message), result.caveats().stream())
                                .toList());
    }

    private String title() {
        if (result.isGiven()) {
            int broken = result.violations().size();
            return "As it stands, this plan "
                    + (broken == 0 ? "keeps every rule" : "breaks " + NumberText.count(broken, "rule")) + served();
        }
        return switch (result.status()) {
            case OPTIMAL -> "The best possible plan" + served();
            case FEASIBLE -> (running ? "The best plan so far" : "A plan") + served();
            case INFEASIBLE -> "No plan can keep every rule";
            case UNKNOWN -> running ? "No plan yet" : "No plan was found in this time";
        };
    }

    private String served() {
        int served = result.schedule().stream()
                .flatMap(route -> route.trips().stream())
                .mapToInt(List::size)
                .sum();
        // A given plan may also lack stops that must be served.
        int left = Math.max(result.unvisited().size(), result.problem().customers() - served);
        return left == 0
                ? ", with no stop left out"
                : ", with " + left + " of " + NumberText.count(served + left, "stop") + " left out";
    }

    private String reason() {
        if (result.status() == Status.INFEASIBLE) {
            return result.reason();
        }
        return result.status() == Status.UNKNOWN && !running && !result.isGiven()
                ? "There may be one. Give it more seconds or more vehicles."
                : "";
    }

    private List<String> lines() {
        List<String> lines = new ArrayList<>();
        BigDecimal value = result.objective();
        if (value == null) {
            return lines;
        }
        Problem problem = result.problem();
        lines.add(measure(problem.objective()) + ": " + Descriptions.amount(problem, value) + ", with "
                + NumberText.count(result.schedule().size(), "vehicle") + ". " + Descriptions.distance(result));
        if (result.isGiven()) {
            return lines;
        }
        Served served = result.served();
        if (served != null && served.stops() < served.of()) {
            lines.add(limit(served));
        }
        BigDecimal bound = result.bound();
        if (result.status() == Status.OPTIMAL) {
            lines.add(
                    result.proof() == Proof.CERTIFIED
                            ? "No plan is better, and the proof of that was checked."
                            : "No plan is better, says the solver; it has no proof that could be checked.");
        } else {
            lines.add(
                    bound == null ? "How far it is from the best possible is not known." : gap(problem, value, bound));
        }
        lines.addAll(ChangeText.lines(result));
        return lines;
    }

    private String limit(Served served) {
        String most = "No plan serves more than " + NumberText.count(served.most(), "stop") + ". ";
        String open = result.status() == Status.OPTIMAL ? "" : "It is not proven that a stop must be left out. ";
        return (served.most() < served.of() ? most : open) + "What follows is about the plans that serve as much.";
    }

    /** As a share of the smaller number, since a share of the larger stays under 100% for the worst of plans. */
    static String gap(Problem problem, BigDecimal value, BigDecimal bound) {
        boolean maximised = problem.objective().isMaximised();
        BigDecimal smaller = value.min(bound);
        BigDecimal larger = value.max(bound);
        String limit = "No plan gets " + (maximised ? "above " : "below ") + Descriptions.amount(problem, bound);
        if (smaller.signum() <= 0) {
            return limit + "; more is not proven.";
        }
        BigDecimal ratio = larger.divide(smaller, new MathContext(12, RoundingMode.UP));
        boolean twice = ratio.doubleValue() >= 2;
        String amount = (twice ? ratio : ratio.subtract(BigDecimal.ONE).movePointRight(2))
                .setScale(1, RoundingMode.UP)
                .stripTrailingZeros()
                .toPlainString();
        String more = amount + (twice ? " times as much as" : "% more than");
        return limit
                + (maximised
                        ? ", so the best may be worth up to " + more + " this one."
                        : ", so this one may cost up to " + more + " the best.");
    }

    private static String measure(Objective objective) {
        return switch (objective) {
            case LATENCY -> "Customers' waiting";
            case COST -> "Cost";
            case DURATION -> "Working time";
            case MAKESPAN -> "Time until the last vehicle is done";
            case SLACK -> "Least time to spare";
            case PRIZE -> "Value";
        };
    }
}
