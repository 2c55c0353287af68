package dev.hybrid.portfolio;

import dev.hybrid.model.ProblemData;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Customers that no plan serves together, and why, in plain words. */
public record Conflict(int[] customers, String reason) {
    /** What can be said when an engine names no smaller set. */
    public static Conflict ofAll(ProblemData problem) {
        return new Conflict(
                IntStream.range(1, problem.end())
                        .filter(stop -> !problem.isOptional(stop))
                        .toArray(),
                "No plan serves all of these stops within the windows and limits.");
    }

    public List<String> ids(ProblemData problem) {
        return Arrays.stream(customers).sorted().mapToObj(problem.wording()::id).toList();
    }
}
