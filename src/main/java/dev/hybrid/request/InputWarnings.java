package dev.hybrid.request;

import dev.hybrid.problem.Problem;
import dev.hybrid.report.RulesText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Warns of a problem that can be solved, but is likely not the one that was meant. */
final class InputWarnings {
    /** A stop is out of place if it is this far from the depot, and this many times as far as the median one. */
    private static final double FAR_KILOMETRES = 500;

    private static final double FAR_FACTOR = 30;

    private InputWarnings() {}

    /** Those beyond the problem's own warnings. */
    static List<String> of(Problem problem) {
        List<String> doubts = new ArrayList<>();
        if (problem.customers() > 0) {
            doubts.addAll(RulesText.missingData(problem));
            if (problem.rules().speed() > 0) {
                findOutlier(problem, doubts);
            }
            doubts.addAll(DepotWarnings.of(problem));
            doubts.addAll(MatrixWarnings.of(problem));
            doubts.addAll(PlaneWarnings.of(problem));
        }
        return doubts;
    }

    private static void findOutlier(Problem problem, List<String> doubts) {
        long[] travel =
                customers(problem).mapToLong(stop -> problem.travel(0, stop)).toArray();
        int farthest = customers(problem)
                .reduce((one, next) -> travel[next - 1] >= travel[one - 1] ? next : one)
                .orElseThrow();
        double far = kilometres(problem, travel[farthest - 1]);
        Arrays.sort(travel);
        if (far > FAR_KILOMETRES && far > FAR_FACTOR * kilometres(problem, travel[(travel.length - 1) / 2])) {
            doubts.add("\"" + problem.id(farthest) + "\" is " + Math.round(far)
                    + " km from the depot. Check its latitude and longitude.");
        }
    }

    private static double kilometres(Problem problem, long travel) {
        return problem.timeUnit().value(travel).doubleValue() * problem.rules().speed() / 60;
    }

    private static IntStream customers(Problem problem) {
        return IntStream.range(1, problem.end());
    }
}
