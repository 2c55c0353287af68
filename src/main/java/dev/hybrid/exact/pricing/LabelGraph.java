package dev.hybrid.exact.pricing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Some arcs of a group's relaxed routes, laid out for the labelling. A vertex is a stop, unless shipments are tracked.
 */
final class LabelGraph {
    /**
     * The arcs out of each vertex in one direction.
     *
     * @param steps their time in grains or, where paths have no time, what they and their heads use of the key
     * @param legs their time in ticks; empty lists unless the cost depends on it
     * @param charges their scaled cost at whatever time they are driven
     * @param uses what they use of the tracked resources; empty lists if only stops use any
     * @param due by vertex, the most that the steps up to it may add up to
     */
    record Side(int[][] heads, long[][] steps, long[][] legs, long[][] charges, long[][] uses, long[] due) {}

    final Resources resources;
    final PricingGraph graph;
    final ArcSet arcs;
    final int[] stopOf;
    private final int[][] ahead;
    /** By vertex and direction: the arcs on which the memory matters, and the ng-sets under which it does. */
    private final int[][] near;

    private final @Nullable NgNeighbours[] nearUnder;
    private @Nullable Side forward;
    private @Nullable Side backward;

    LabelGraph(Resources resources, ArcSet arcs) {
        this.resources = resources;
        this.arcs = arcs;
        graph = resources.graph;
        ShipmentStates states = resources.shipments;
        stopOf = IntStream.range(0, states == null ? graph.size : states.count())
                .map(vertex -> states == null ? vertex : states.stop(vertex))
                .toArray();
        near = new int[2 * stopOf.length][];
        nearUnder = new NgNeighbours[near.length];
        ahead = new int[stopOf.length][];
        for (int vertex = 0; vertex < ahead.length; vertex++) {
            int from = stopOf[vertex];
            ahead[vertex] = states == null ? arcs.after(from) : within(states.heads(vertex), from);
        }
    }

    private int[] within(int[] heads, int from) {
        int[] kept = new int[heads.length];
        int count = 0;
        for (int head : heads) {
            kept[count] = head;
            count += arcs.has(from, stopOf[head]) ? 1 : 0;
        }
        return count == heads.length ? heads : Arrays.copyOf(kept, count);
    }

    Side side(boolean isForward) {
        if (isForward) {
            forward = forward == null ? layOut(ahead, true) : forward;
            return forward;
        }
        backward = backward == null ? layOut(reversed(ahead), false) : backward;
        return backward;
    }

    /** The places of the arcs out of the vertex on which a label's memory matters. */
    int[] nearArcs(int vertex, boolean isForward, NgNeighbours ngSets) {
        int at = 2 * vertex + (isForward ? 1 : 0);
        if (!ngSets.equals(nearUnder[at])) {
            int[] heads = side(isForward).heads[vertex];
            int[] places = new int[heads.length];
            int count = 0;
            for (int arc = 0; arc < heads.length; arc++) {
                places[count] = arc;
                count += ngSets.carriesMemory(stopOf[vertex], stopOf[heads[arc]]) ? 1 : 0;
            }
            near[at] = Arrays.copyOf(places, count);
            nearUnder[at] = ngSets;
        }
        return near[at];
    }

    static int[][] reversed(int[][] ahead) {
        int[] counts = new int[ahead.length];
        for (int[] heads : ahead) {
            for (int head : heads) {
                counts[head]++;
            }
        }
        int[][] behind = IntStream.of(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int tail = 0; tail < ahead.length; tail++) {
            for (int head : ahead[tail]) {
                behind[head][--counts[head]] = tail;
            }
        }
        return behind;
    }

    private Side layOut(int[][] heads, boolean isForward) {
        GrainClock clock = resources.clock(isForward);
        Side side = new Side(
                heads,
                new long[heads.length][],
                new long[heads.length][],
                new long[heads.length][],
                new long[heads.length][],
                IntStream.range(0, stopOf.length)
                        .mapToLong(vertex -> due(vertex, clock))
                        .toArray());
        for (int vertex = 0; vertex < heads.length; vertex++) {
            layOut(side, vertex, clock);
        }
        return side;
    }

    private long due(int vertex, GrainClock clock) {
        if (!graph.timed) {
            return resources.span();
        }
        ShipmentStates states = resources.shipments;
        long due = clock.due[stopOf[vertex]];
        return states == null || !clock.forward ? due : Math.min(due, clock.grains(states.latestArrival(vertex)));
    }

    private void layOut(Side side, int vertex, GrainClock clock) {
        int[] heads = side.heads[vertex];
        side.steps[vertex] = new long[heads.length];
        side.legs[vertex] = new long[graph.waits || (graph.totalWeight > 0 && !clock.forward) ? heads.length : 0];
        side.charges[vertex] = new long[heads.length];
        side.uses[vertex] = new long[resources.onArcs ? heads.length : 0];
        for (int arc = 0; arc < heads.length; arc++) {
            int from = stopOf[clock.forward ? vertex : heads[arc]];
            int to = stopOf[clock.forward ? heads[arc] : vertex];
            long leg = graph.legs.leg(from, to);
            side.steps[vertex][arc] =
                    graph.timed ? clock.grains(leg) : resources.key(resources.stopUse[stopOf[heads[arc]]]);
            if (side.legs[vertex].length > 0) {
                side.legs[vertex][arc] = leg;
            }
            side.charges[vertex][arc] = graph.costs.scaled(graph.charge(from, to));
            if (resources.onArcs) {
                side.uses[vertex][arc] = resources.arcUse(from, to);
            }
        }
    }
}
