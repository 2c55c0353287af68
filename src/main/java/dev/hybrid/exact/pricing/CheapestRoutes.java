package dev.hybrid.exact.pricing;

import dev.hybrid.exact.cover.RouteColumn;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The cheapest whole route of a labelling for each last stop and class of first stops, which makes them differ. */
final class CheapestRoutes {
    private static final int CLASSES = 4;

    private record Ending(PathLabel label, long cost) {}

    private final @Nullable Ending[] endings;
    private final int group;
    private final boolean forward;
    private long least;

    CheapestRoutes(PricingGraph graph, boolean forward) {
        group = graph.group;
        endings = new Ending[graph.size * CLASSES];
        this.forward = forward;
    }

    /** Takes a route by its last label and its reduced cost. */
    void offer(PathLabel label, long cost) {
        int slot = label.stop * CLASSES + label.first % CLASSES;
        Ending rival = endings[slot];
        if (cost < (rival == null ? 0 : rival.cost)) {
            endings[slot] = new Ending(label, cost);
            least = Math.min(least, cost);
        }
    }

    /** The least reduced cost, or 0 if none is lower. */
    long least() {
        return least;
    }

    /** Up to so many below the threshold, the cheapest first, still without their costs. */
    List<RouteColumn> below(long threshold, int most) {
        return Arrays.stream(endings)
                .filter(Objects::nonNull)
                .filter(ending -> ending.cost < threshold)
                .sorted(Comparator.comparingLong(Ending::cost))
                .limit(most)
                .map(ending -> new RouteColumn(group, ending.label.stops(forward), 0))
                .toList();
    }
}
