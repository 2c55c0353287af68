package dev.hybrid.cli;

import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Rules;
import dev.hybrid.result.Credit;
import dev.hybrid.result.EngineReport;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import dev.hybrid.result.WorstCase;
import java.util.ArrayList;
import java.util.List;

/** A result in plain words. */
record Summary(Result result, Terminal terminal) {
    /** One line that says which problem is being solved, with every constraint in force. */
    static String describe(Problem problem) {
        Rules rules = problem.rules();
        List<String> parts = new ArrayList<>();
        parts.add(Text.count(problem.customers(), "customer"));
        parts.add(Text.count(problem.vehicles(), "vehicle"));
        parts.add("objective " + problem.objective() + (rules.countReturn() ? " with the return" : ""));
        if (problem.hasWindows()) {
            parts.add("time windows");
        }
        if (problem.capacity() < Problem.UNLIMITED) {
            parts.add("capacity " + problem.loadUnit().format(problem.capacity()));
        }
        if (problem.maxLength() < Problem.UNLIMITED) {
            parts.add("length limit " + problem.timeUnit().format(problem.maxLength()));
        }
        if (rules.open() || rules.end() != null) {
            parts.add(rules.open() ? "open routes" : "ending at " + rules.end());
        }
        if (problem.delayBudget() > 0) {
            boolean unlimited = Double.isInfinite(rules.delayBudget());
            parts.add("delay budget "
                    + (unlimited ? "unlimited" : problem.timeUnit().format(problem.delayBudget())));
        }
        if (rules.rounding() != null) {
            parts.add("rounding " + rules.rounding());
        }
        rules.ignored().forEach(part -> parts.add("ignoring " + part));
        return problem.name() + ": " + String.join(", ", parts);
    }

    void print() {
        terminal.print(headline());
        Credit found = result.found();
        if (found != null) {
            terminal.print("Found " + credit(found) + ".");
        }
        Credit proven = result.proven();
        Proof proof = result.proof();
        if (proven != null && proof != null) {
            terminal.print("Proven " + credit(proven) + "; " + proof + ": " + meaning(proof) + ".");
        }
        terminal.print("");
        List<List<String>> routes = result.routes();
        for (int index = 0; index < routes.size(); index++) {
            terminal.print("Route " + (index + 1) + ": " + String.join(" ", routes.get(index)));
            WorstCase worst = result.schedule().get(index).worstCase();
            if (worst != null && !worst.delays().isEmpty()) {
                terminal.print("  Worst case: delayed from "
                        + worst.delays().get(0).from() + " on, it reaches "
                        + worst.stop() + " at " + Text.number(worst.arrival()) + " with " + Text.number(worst.slack())
                        + " to spare.");
            }
        }
        if (!result.conflict().isEmpty()) {
            terminal.print("Conflict: " + String.join(", ", result.conflict()));
        }
        terminal.print("");
        printEngines();
    }

    private String headline() {
        String value = result.problem().objective() + " " + Text.number(result.objective());
        return switch (result.status()) {
            case OPTIMAL -> "optimal: " + value;
            case FEASIBLE ->
                "feasible: " + value + ", "
                        + (result.bound() == null
                                ? "no bound"
                                : "bound " + Text.number(result.bound()) + ", gap " + Text.percent(result.gap()));
            case INFEASIBLE -> "infeasible: " + result.reason();
            case UNKNOWN -> "unknown: no plan was found within the budget, though there may be one";
        };
    }

    private static String credit(Credit credit) {
        return "by " + String.join(" and ", credit.engines()) + " at " + Text.seconds(credit.seconds());
    }

    private static String meaning(Proof proof) {
        return switch (proof) {
            case CLAIMED -> "one engine says so, and nothing was found against it";
            case CROSS_CHECKED -> "two independent engines agree";
            case CERTIFIED -> "the verifier replayed the certificate";
        };
    }

    private void printEngines() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("engine", "outcome", "thread time", "improvements", "best", "bound", ""));
        for (EngineReport engine : result.engines()) {
            rows.add(List.of(
                    engine.name(),
                    engine.outcome().toString(),
                    Text.seconds(engine.seconds()),
                    Integer.toString(engine.improvements()),
                    Text.number(engine.objective()),
                    Text.number(engine.bound()),
                    engine.note()));
        }
        Text.table("llrrrrl", rows).forEach(terminal::print);
    }
}
