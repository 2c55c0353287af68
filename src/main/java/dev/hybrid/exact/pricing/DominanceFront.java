package dev.hybrid.exact.pricing;

import java.util.Arrays;

/**
 * What decides dominance in one state. Labels are settled in the order of their keys, so the key needs no comparing,
 * and a label leaves as soon as a later one is as good in all else. Those that stay are packed, the cheapest first: the
 * cost, the memory, the resources, a third quantity, and the two words of the subset rows.
 */
final class DominanceFront {
    private static final int STRIDE = 6;

    private final Duals duals;
    /** Whether the third quantity is the cost after waiting, to which the subset rows add too. */
    private final boolean twoCosts;

    private final long spareBits;
    private final long comparedFields;
    private long[] packed = new long[2 * STRIDE];
    private int used;

    DominanceFront(Duals duals, Resources resources) {
        this.duals = duals;
        twoCosts = resources.graph.waits;
        spareBits = resources.spareBits;
        comparedFields = resources.comparedFields;
    }

    private boolean usesNoMore(long one, long other) {
        return (((other | spareBits) - one) & spareBits) == spareBits;
    }

    /** Whether some label here has every way to go on that this one has with this memory, at no higher cost. */
    boolean dominates(PathLabel label, int ng, long third) {
        long[] labels = packed;
        long cost = label.cost;
        long use = label.use & comparedFields;
        long forgotten = ~ng;
        for (int at = 0; at < used && labels[at] <= cost; at += STRIDE) {
            if ((labels[at + 1] & forgotten) == 0 && usesNoMore(labels[at + 2], use) && labels[at + 3] <= third) {
                long lead = twoCosts ? Math.min(cost - labels[at], third - labels[at + 3]) : cost - labels[at];
                if (affords(lead, labels[at + 4] & ~label.lowState, labels[at + 5] & ~label.highState)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether so many labels cost no more, even with this price of waiting, and if asked also use no more. */
    boolean isCrowded(PathLabel label, boolean byUse, long waiting, int count) {
        int left = count;
        for (int at = 0; at < used && packed[at] <= label.cost && left > 0; at += STRIDE) {
            boolean lighter = !byUse || usesNoMore(packed[at + 2], label.use & comparedFields);
            left -= lighter && (!twoCosts || packed[at + 3] + waiting <= label.cost) ? 1 : 0;
        }
        return left == 0;
    }

    /** Whether a lead in cost pays for the subset rows that only the leader may still be charged for. */
    private boolean affords(long lead, long low, long high) {
        long left = lead;
        for (long bits = low; bits != 0 && left >= 0; bits &= bits - 1) {
            left -= duals.subsetPrice[Long.numberOfTrailingZeros(bits)];
        }
        for (long bits = high; bits != 0 && left >= 0; bits &= bits - 1) {
            left -= duals.subsetPrice[64 + Long.numberOfTrailingZeros(bits)];
        }
        return left >= 0;
    }

    int size() {
        return used / STRIDE;
    }

    /** The cost of the label that is the cheapest, second cheapest and so on; the largest long if there is none. */
    long costOfRank(int rank) {
        return rank <= used / STRIDE ? packed[(rank - 1) * STRIDE] : Long.MAX_VALUE;
    }

    /** With two costs, no later label begins sooner than this one, so the others must pay this price of waiting. */
    void add(PathLabel label, long third, long waiting) {
        packed = used + STRIDE > packed.length ? Arrays.copyOf(packed, 2 * packed.length) : packed;
        long[] labels = packed;
        long cost = label.cost;
        long use = label.use & comparedFields;
        int first = 0;
        while (!twoCosts && first < used && labels[first] < cost) {
            first += STRIDE;
        }
        int place = first;
        int kept = first;
        for (int at = first; at < used; at += STRIDE) {
            long lead = twoCosts
                    ? Math.min(Math.max(labels[at], labels[at + 3] + waiting) - cost, labels[at + 3] - third)
                    : labels[at] - cost;
            boolean beaten = (label.ng & ~labels[at + 1]) == 0
                    && usesNoMore(use, labels[at + 2])
                    && third <= labels[at + 3]
                    && affords(lead, label.lowState & ~labels[at + 4], label.highState & ~labels[at + 5]);
            if (!beaten && kept < at) {
                System.arraycopy(labels, at, labels, kept, STRIDE);
            }
            place += beaten || labels[at] >= cost ? 0 : STRIDE;
            kept += beaten ? 0 : STRIDE;
        }
        System.arraycopy(labels, place, labels, place + STRIDE, kept - place);
        used = kept + STRIDE;
        labels[place] = cost;
        labels[place + 1] = label.ng;
        labels[place + 2] = use;
        labels[place + 3] = third;
        labels[place + 4] = label.lowState;
        labels[place + 5] = label.highState;
    }
}
