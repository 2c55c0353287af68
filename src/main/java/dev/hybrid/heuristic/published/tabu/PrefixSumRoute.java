package dev.hybrid.heuristic.published.tabu;

import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.heuristic.route.Segment;
import java.util.Arrays;

/** One route with running sums, from which any piece of it is summarised in constant time. Immutable. */
final class PrefixSumRoute {
    /** From the depot at index 0 to the end at {@code size + 1}. */
    final int[] stops;

    final int size;

    /** Each sum is over the indices before this one. */
    private final long[] weight;

    private final long[] load;
    private final long[] latency;
    private final long[] backLatency;
    /** The length from the depot to this index, and the same with each leg driven the other way. */
    private final long[] length;

    private final long[] backLength;

    PrefixSumRoute(SearchData data, int[] stops) {
        this.stops = stops;
        size = stops.length - 2;
        weight = new long[size + 3];
        load = new long[size + 3];
        latency = new long[size + 3];
        backLatency = new long[size + 3];
        length = new long[size + 2];
        backLength = new long[size + 2];
        for (int at = 1; at <= size + 1; at++) {
            long own = data.problem.weight(stops[at]);
            length[at] = length[at - 1] + data.leg(stops[at - 1], stops[at]);
            backLength[at] = backLength[at - 1] + data.leg(stops[at], stops[at - 1]);
            weight[at + 1] = weight[at] + own;
            load[at + 1] = load[at] + data.problem.demand(stops[at]);
            latency[at + 1] = latency[at] + own * length[at];
            backLatency[at + 1] = backLatency[at] + own * backLength[at];
        }
    }

    int[] customers() {
        return Arrays.copyOfRange(stops, 1, size + 1);
    }

    /** The latency if the string from one index to before a second changes places with the next, up to a third. */
    long latencyAfterExchange(SearchData data, int from, int middle, int to) {
        // How much later the second string, the first and the rest are reached.
        long second = length[from - 1] + data.leg(stops[from - 1], stops[middle]) - length[middle];
        long first = length[to - 1] + second + data.legInto(stops[to - 1], stops[from]) - length[from];
        long rest = length[middle - 1] + first + data.leg(stops[middle - 1], stops[to]) - length[to];
        return latency[size + 2]
                + first * (weight[middle] - weight[from])
                + second * (weight[to] - weight[middle])
                + rest * (weight[size + 2] - weight[to]);
    }

    /** Summarises the indices from {@code from} up to, and without, {@code to}. */
    Segment piece(Segment piece, int from, int to, boolean reversed) {
        long[] along = reversed ? backLength : length;
        piece.length = along[to - 1] - along[from];
        piece.weight = weight[to] - weight[from];
        piece.latency = reversed
                ? piece.weight * along[to - 1] - (backLatency[to] - backLatency[from])
                : latency[to] - latency[from] - piece.weight * along[from];
        return piece;
    }

    /** The demand of the stops from the one index through the other, in either order. */
    long load(int one, int other) {
        return load[Math.max(one, other) + 1] - load[Math.min(one, other)];
    }
}
