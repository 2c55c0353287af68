package dev.hybrid.report;

import dev.hybrid.problem.Part;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Rules;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A problem's rules in words, and where they and the stops' data do not meet. */
public final class RulesText {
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
        if (problem.capacity() < Problem.UNLIMITED) {
            parts.add("capacity " + problem.loadUnit().format(problem.capacity()));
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

    /** Data of the stops that no rule looks at. */
    public static List<String> unusedData(Problem problem) {
        Rules rules = problem.rules();
        List<String> lines = new ArrayList<>();
        if (!rules.objective().earnsPrizes() && problem.stops().stream().anyMatch(stop -> stop.prize() > 0)) {
            lines.add("Every stop is served. The prizes count only with --objective prize.");
        }
        if (Double.isInfinite(rules.capacity())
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
        if (problem.objective().earnsPrizes()
                && IntStream.range(1, problem.end()).allMatch(stop -> problem.prize(stop) == 0)) {
            lines.add("No stop has a prize, so none is worth serving. Add a column \"prize\".");
        }
        return lines;
    }
}
