package dev.hybrid.problem;

import dev.hybrid.model.Feature;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the input holds that has no bearing on the verdict. */
@Internal
public final class UnusedData {
    private UnusedData() {}

    /** What the readers passed over, then the fields of the stops that were read but that no rule looks at. */
    static List<String> names(Problem problem) {
        List<String> idle = new ArrayList<>();
        if (hasIdleDemands(problem)) {
            idle.add("demand");
        }
        if (hasIdlePrizes(problem)) {
            idle.add("prize");
        }
        if (hasIdleWeights(problem)) {
            idle.add("weight");
        }
        return Stream.concat(problem.presentation().unused().stream(), idle.stream())
                .distinct()
                .toList();
    }

    /** Whether there are demands and no capacity, though the user did not ask to drop it. */
    public static boolean hasIdleDemands(Problem problem) {
        return !problem.data().hasCapacity()
                && !problem.rules().ignored().contains(Part.CAPACITY)
                && problem.stops().stream().anyMatch(stop -> stop.demands().isPositive());
    }

    public static boolean hasIdlePrizes(Problem problem) {
        return !problem.objective().criterion().earnsPrizes()
                && problem.stops().stream().anyMatch(stop -> stop.prize() > 0);
    }

    /** Whether customers differ in their weights, under an objective that weighs nothing. */
    static boolean hasIdleWeights(Problem problem) {
        return !problem.objective().criterion().weighsTime()
                && !problem.data().has(Feature.MOST_SERVED)
                && IntStream.range(1, problem.data().end())
                        .anyMatch(stop ->
                                problem.stop(stop).weight() != problem.stop(1).weight());
    }
}
