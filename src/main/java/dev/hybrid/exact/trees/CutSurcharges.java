package dev.hybrid.exact.trees;

import dev.hybrid.result.Certificate.CapacityCut;
import java.util.BitSet;
import java.util.List;

/**
 * What the cuts add to the edges at one customer after another. Neighbours lie in nearly the same cuts, so only the
 * difference to the customer before is worked out.
 */
final class CutSurcharges {
    private final List<CapacityCut> cuts;
    private final BitSet[] cutsAt;
    private final long[] surcharges;
    private int current;

    CutSurcharges(int stops, List<CapacityCut> cuts) {
        this.cuts = cuts;
        cutsAt = new BitSet[stops];
        surcharges = new long[stops];
        for (int stop = 0; stop < stops; stop++) {
            cutsAt[stop] = new BitSet();
        }
        for (int index = 0; index < cuts.size(); index++) {
            for (int stop : cuts.get(index).stops()) {
                cutsAt[stop].set(index);
            }
        }
    }

    /** Writes, for each other customer, the prices of the cuts that have both. */
    void fill(int customer, long[] row) {
        BitSet changed = (BitSet) cutsAt[current].clone();
        changed.xor(cutsAt[customer]);
        for (int index = changed.nextSetBit(0); index >= 0; index = changed.nextSetBit(index + 1)) {
            CapacityCut cut = cuts.get(index);
            long change = cutsAt[customer].get(index) ? cut.price() : -cut.price();
            for (int stop : cut.stops()) {
                surcharges[stop] += change;
            }
        }
        current = customer;
        System.arraycopy(surcharges, 0, row, 0, row.length);
    }
}
