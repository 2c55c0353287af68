package dev.hybrid.exact.pricing;

import java.util.Arrays;

/**
 * What decides dominance at one stop. Labels are settled in the order of their keys, so the key needs no comparing, and
 * a label leaves as soon as a later one is as good in all else. Those that stay are packed, the cheapest first.
 */
final class DominanceFront {
    private static final int STRIDE = 6;

    private final Duals duals;

    /** Whether the third quantity is a cost too, to which the subset rows add. */
    private final boolean twoCosts;

    private long[] packed = new long[8 * STRIDE];
    private int used;

    DominanceFront(Duals duals, boolean twoCosts) {
        this.duals = duals;
        this.twoCosts = twoCosts;
    }

    /** Whether some label here has every way to go on that this one has, at no higher cost. */
    boolean dominates(long cost, int ng, long load, long third, long low, long high) {
        long[] labels = packed;
        for (int at = 0; at < used && labels[at] <= cost; at += STRIDE) {
            if ((labels[at + 1] & ~ng) == 0 && labels[at + 2] <= load && labels[at + 3] <= third) {
                long lead = twoCosts ? Math.min(cost - labels[at], third - labels[at + 3]) : cost - labels[at];
                if (affords(lead, labels[at + 4] & ~low, labels[at + 5] & ~high)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether so many labels cost no more, and carry no more, even if they wait until this scaled time. */
    boolean isCrowded(long cost, long load, long now, int count) {
        int left = count;
        for (int at = 0; at < used && packed[at] <= cost && left > 0; at += STRIDE) {
            left -= packed[at + 2] <= load && (!twoCosts || packed[at + 3] + now <= cost) ? 1 : 0;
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

    /** With two costs, no later label begins before the scaled time {@code now}, until which the others must wait. */
    void add(long cost, int ng, long load, long third, long low, long high, long now) {
        packed = used + STRIDE > packed.length ? Arrays.copyOf(packed, 2 * packed.length) : packed;
        long[] labels = packed;
        int first = 0;
        while (!twoCosts && first < used && labels[first] < cost) {
            first += STRIDE;
        }
        int place = first;
        int kept = first;
        for (int at = first; at < used; at += STRIDE) {
            boolean beaten = (ng & ~labels[at + 1]) == 0
                    && load <= labels[at + 2]
                    && third <= labels[at + 3]
                    && affords(
                            twoCosts
                                    ? Math.min(
                                            Math.max(labels[at], labels[at + 3] + now) - cost, labels[at + 3] - third)
                                    : labels[at] - cost,
                            low & ~labels[at + 4],
                            high & ~labels[at + 5]);
            if (!beaten && kept < at) {
                System.arraycopy(labels, at, labels, kept, STRIDE);
            }
            place += beaten || labels[at] >= cost ? 0 : STRIDE;
            kept += beaten ? 0 : STRIDE;
        }
        System.arraycopy(labels, place, labels, place + STRIDE, kept - place);
        used = kept + STRIDE;
        labels[place] = cost;
        labels[place + 1] = ng;
        labels[place + 2] = load;
        labels[place + 3] = third;
        labels[place + 4] = low;
        labels[place + 5] = high;
    }
}
