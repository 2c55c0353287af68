package dev.hybrid.exact.pricing;

import java.util.Arrays;

/**
 * By state and the first bits of the memory, a cost from which on every label to come is dominated. That holds only
 * where time is the one resource. Elsewhere it bars nothing, and only numbers the slots.
 */
final class MemoryBars {
    private static final int MAX_BITS = 8;
    private static final int MAX_SLOTS = 1 << 18;

    /** The bits of a memory that tell slots apart. */
    final int bits;

    final int slots;

    private final int breakSets;
    private final long[] costs;

    MemoryBars(int vertices, int breakSets, int memoryBits, boolean timeOnly) {
        this.breakSets = breakSets;
        int states = vertices * breakSets;
        int fitting = Integer.numberOfTrailingZeros(Integer.highestOneBit(Math.max(1, MAX_SLOTS / states)));
        bits = Math.min(Math.min(MAX_BITS, fitting), memoryBits);
        slots = states << bits;
        costs = new long[timeOnly ? slots : 0];
        Arrays.fill(costs, Long.MAX_VALUE);
    }

    int slot(int vertex, int owed, int ng) {
        return (vertex * breakSets + owed) << bits | (ng & ((1 << bits) - 1));
    }

    boolean bars(int vertex, int owed, int ng, long cost) {
        return costs.length > 0 && cost >= costs[slot(vertex, owed, ng)];
    }

    /** Bars this cost for all labels at the label's vertex that owe and remember at least what it does. */
    void bar(PathLabel label, long cost) {
        for (int owed = label.owed; owed < breakSets && costs.length > 0; owed = (owed + 1) | label.owed) {
            int first = slot(label.vertex, owed, 0);
            for (int wider = label.ng; wider < 1 << bits; wider = (wider + 1) | label.ng) {
                costs[first + wider] = Math.min(costs[first + wider], cost);
            }
        }
    }
}
