package dev.hybrid.problem;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A unit of x and y takes a unit of time. Warns where they look like degrees, or beside clock times like metres. */
final class PlaneWarnings {
    /** In minutes. Stops on a true plane are farther apart than the first, and nearer than the second. */
    private static final double NEAREST = 3;

    private static final double FARTHEST = 1440;

    /** Fewer points than this may huddle far from the origin by chance. */
    private static final int TELLING_STOPS = 6;

    private final Problem problem;
    private final DoubleSummaryStatistics xs;
    private final DoubleSummaryStatistics ys;
    private final double extent;

    private PlaneWarnings(Problem problem) {
        this.problem = problem;
        xs = range(0);
        ys = range(1);
        extent = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    }

    static List<String> of(Problem problem) {
        Presentation shown = problem.presentation();
        if (shown.metric().isGeographic() || problem.data().network().embedding(0).length == 0) {
            return List.of();
        }
        PlaneWarnings check = new PlaneWarnings(problem);
        String taken = "A unit of x and y counts as a " + (shown.clock() ? "minute" : "unit")
                + " of travel, but they look like ";
        if (check.looksLikeDegrees()) {
            return List.of(taken + "degrees. Head them lon and lat.");
        }
        return shown.clock() && check.extent > FARTHEST
                ? List.of(taken + "metres. Give lat and lon, or --matrix.")
                : List.of();
    }

    /** Degrees have many decimals, and lie farther from the origin than from each other. A made-up plane does not. */
    private boolean looksLikeDegrees() {
        if (Math.max(reach(xs), reach(ys)) > 180 || Math.min(reach(xs), reach(ys)) > 90) {
            return false;
        }
        boolean offset = Math.max(gap(xs), gap(ys)) > extent;
        return extent < NEAREST
                ? (offset || problem.presentation().clock()) && shareBeyond(1) > 0
                : offset && problem.stops().size() >= TELLING_STOPS && shareBeyond(2) > 0.5;
    }

    /** The share of stops that have more than so many decimals. */
    private double shareBeyond(int decimals) {
        double scale = Math.pow(10, decimals);
        return problem.stops().stream()
                .map(Stop::position)
                .mapToInt(at ->
                        at[0] != Math.rint(at[0] * scale) / scale || at[1] != Math.rint(at[1] * scale) / scale ? 1 : 0)
                .average()
                .orElse(0);
    }

    private DoubleSummaryStatistics range(int axis) {
        return problem.stops().stream()
                .mapToDouble(stop -> stop.position()[axis])
                .summaryStatistics();
    }

    /** From 0 to the farthest value. */
    private static double reach(DoubleSummaryStatistics range) {
        return Math.max(range.getMax(), -range.getMin());
    }

    /** From 0 to the nearest value; negative if there are values on both sides. */
    private static double gap(DoubleSummaryStatistics range) {
        return Math.max(range.getMin(), -range.getMax());
    }
}
