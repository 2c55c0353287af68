package dev.hybrid.exact.pricing;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Some arcs of a group's relaxed routes, laid out for the labelling. A vertex is a stop, unless shipments are tracked.
 */
final class LabelGraph {
    /**
     * The arcs out of each vertex in one direction.
     *
     * @param grains their time
     * @param charges their scaled cost at whatever time they are driven
     * @param uses what they use of the tracked resources; empty lists if only stops use any
     * @param due by vertex, the latest arrival
     */
    record Side(int[][] heads, long[][] grains, long[][] charges, long[][] uses, long[] due) {}

    final Resources resources;
    final PricingGraph graph;
    final ArcSet arcs;
    final int[] stopOf;
    private final int[][] ahead;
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
        ahead = new int[stopOf.length][];
        for (int vertex = 0; vertex < ahead.length; vertex++) {
            int from = stopOf[vertex];
            ahead[vertex] = states == null
                    ? arcs.after(from)
                    : IntStream.of(states.heads(vertex))
                            .filter(head -> arcs.has(from, stopOf[head]))
                            .toArray();
        }
    }

    Side side(boolean isForward) {
        if (isForward) {
            forward = forward == null ? layOut(ahead, true) : forward;
            return forward;
        }
        backward = backward == null ? layOut(reversed(), false) : backward;
        return backward;
    }

    private int[][] reversed() {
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
                IntStream.of(stopOf).mapToLong(stop -> clock.due[stop]).toArray());
        for (int vertex = 0; vertex < heads.length; vertex++) {
            layOut(side, vertex, clock);
        }
        return side;
    }

    private void layOut(Side side, int vertex, GrainClock clock) {
        int[] heads = side.heads[vertex];
        side.grains[vertex] = new long[heads.length];
        side.charges[vertex] = new long[heads.length];
        side.uses[vertex] = new long[resources.onArcs ? heads.length : 0];
        for (int arc = 0; arc < heads.length; arc++) {
            int from = stopOf[clock.forward ? vertex : heads[arc]];
            int to = stopOf[clock.forward ? heads[arc] : vertex];
            side.grains[vertex][arc] = clock.grains(graph.legs.leg(from, to));
            side.charges[vertex][arc] = graph.costs.scaled(graph.charge(from, to));
            if (resources.onArcs) {
                side.uses[vertex][arc] = resources.arcUse(from, to);
            }
        }
    }
}
