package dev.hybrid.exact.pricing;

import java.util.Arrays;

/**
 * For each state and each band of keys, a cost from which on every label is dominated. Labels that are still queued
 * count too, so one look-up turns away most extensions before any label is made.
 */
final class CostBars {
    private static final int BAND_BITS = 6;
    private static final int MAX_ENTRIES = 1 << 18;

    /** By owed breaks, then by vertex and band. */
    final long[][] costs;

    final int bandBits;
    private final long firstKey;
    private final int shift;

    CostBars(int breakSets, int vertices, long firstKey, long lastKey) {
        this.firstKey = firstKey;
        int fitting =
                Integer.numberOfTrailingZeros(Integer.highestOneBit(Math.max(1, MAX_ENTRIES / breakSets / vertices)));
        int keyBits = Long.SIZE - Long.numberOfLeadingZeros(Math.max(0, lastKey - firstKey));
        bandBits = Math.min(keyBits, Math.min(BAND_BITS, fitting));
        shift = keyBits - bandBits;
        costs = new long[breakSets][vertices << bandBits];
        for (long[] each : costs) {
            Arrays.fill(each, Long.MAX_VALUE);
        }
    }

    /** The key must not be before the first. */
    int index(int vertex, long key) {
        return vertex << bandBits | (int) Math.min((1 << bandBits) - 1, (key - firstKey) >> shift);
    }

    /** Bars this cost in the key's band and in all later ones, for labels that owe these breaks or more. */
    void bar(int vertex, int owed, long key, long cost) {
        fill(index(vertex, key), (vertex + 1) << bandBits, owed, cost);
    }

    /** The same in the bands that hold no lower key. */
    void barFrom(int vertex, int owed, long key, long cost) {
        int first = key <= firstKey ? vertex << bandBits : index(vertex, key - 1) + 1;
        fill(first, (vertex + 1) << bandBits, owed, cost);
    }

    private void fill(int from, int to, int owed, long cost) {
        for (int more = owed; more < costs.length; more = (more + 1) | owed) {
            long[] bars = costs[more];
            for (int at = from; at < to && bars[at] > cost; at++) {
                bars[at] = cost;
            }
        }
    }
}
