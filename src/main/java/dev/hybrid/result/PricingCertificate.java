package dev.hybrid.result;

import dev.hybrid.problem.Internal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tree of branch, cut and price for any fleet, as docs/pricing.md defines it.
 *
 * @param scale its prices count in this many parts of a tick
 * @param groups the numbers of the vehicle types that share each pricing graph
 * @param tree its nodes, each before its two children
 */
@Internal
public record PricingCertificate(long scale, int[][] groups, List<Node> tree) implements Certificate {
    /** A leaf has no split. */
    public record Node(List<Step> steps, @Nullable Split split) {}

    /**
     * The routes of a group enter the stops at most so often in the first child, and more often in the second.
     *
     * @param group {@link #ALL_GROUPS}, or one of them
     * @param stops if there are none, the routes themselves are counted
     */
    public record Split(int group, int[] stops, int most) {
        public static final int ALL_GROUPS = -1;
    }

    /** One Lagrangian bound. Once the routes are listed, it has no ng-sets and no graphs. */
    public record Step(Use use, Prices prices, int[][] ngSets, List<Graph> graphs) {}

    /** What else a step does: nothing; delete arcs; also list the routes left; or try all plans of listed routes. */
    public enum Use {
        BOUND,
        FIX,
        LIST,
        CLOSE
    }

    /** The duals of the customers' rows, of the splits that lead to the node, and of the cuts. */
    public record Prices(
            long[] multipliers, long[] decisions, List<CapacityCut> capacityCuts, List<SubsetRow> subsetRows) {}

    /** What enters the stops can hold at least {@code limit} units of the resource. */
    public record CapacityCut(int[] stops, int resource, long unit, int limit, long price) {}

    /** Few routes serve two of the stops. A route also keeps its count at the stops of the memory. */
    public record SubsetRow(int[] stops, int[] memory, long price) {}

    /**
     * The relaxed routes of one group.
     *
     * @param least none has a lower reduced cost
     * @param grain time counts in this many ticks
     * @param middle where the labels from the two ends meet
     * @param shipments whether a route knows which shipments it has on board
     */
    public record Graph(long least, long grain, long middle, boolean shipments, List<Resource> resources) {}

    /** A limited sum along a route, counted in grains. A route keeps it if it is tracked, and pays for each grain. */
    public record Resource(int number, long grain, boolean tracked, long price) {}
}
