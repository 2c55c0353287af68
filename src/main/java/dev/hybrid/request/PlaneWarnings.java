package dev.hybrid.request;

import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Stop;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Beside clock times, a unit of x and y takes a minute. Warns where they look like degrees or metres instead. */
final class PlaneWarnings {
    /** In minutes. Stops on a true plane are farther apart than the first, and nearer than the second. */
    private static final double NEAREST = 3;

    private static final double FARTHEST = 1440;

    private PlaneWarnings() {}

    static List<String> of(Problem problem) {
        if (!problem.presentation().clock()
                || problem.presentation().geographic()
                || problem.embedding(0).length == 0) {
            return List.of();
        }
        double extent = Math.max(extent(problem, 0), extent(problem, 1));
        boolean degrees = extent < NEAREST
                && problem.stops().stream().map(Stop::position).anyMatch(at -> at[0] != Math.rint(at[0] * 10) / 10);
        return degrees || extent > FARTHEST
                ? List.of("A unit of x and y counts as a minute of travel, but they look like "
                        + (degrees ? "degrees. Head them lon and lat." : "metres. Give lat and lon, or --matrix."))
                : List.of();
    }

    private static double extent(Problem problem, int axis) {
        DoubleSummaryStatistics values = problem.stops().stream()
                .mapToDouble(stop -> stop.position()[axis])
                .summaryStatistics();
        return values.getMax() - values.getMin();
    }
}
