package dev.hybrid.exact.path;

import dev.hybrid.exact.dp.LabelStore;
import dev.hybrid.exact.dp.NgMemories;
import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.portfolio.Lane;
import java.util.Arrays;

/**
 * The cheapest ng-path over all arcs of a graph whose steps are all 1, exactly. It stores no arc and only the labels of
 * two levels, so it gives a bound and nothing else.
 */
final class LevelSweep {
    private final LevelPrices levelPrices;
    private final NgMemories memories;
    private final Lane lane;
    private final int size;
    private final int[][] nearest;
    private final long[][] legs;

    /** For each stop, the next stops from which an ending can bring a memory along. */
    private final int[][] reminding;

    /** For each stop of the level below, its cheapest ending less its multiplier; and the least of them. */
    private final long[] onward;

    private long leastOnward;
    private long[] multipliers = {};
    private LabelStore below;
    private LabelStore here;

    LevelSweep(LevelPrices levelPrices, NgMemories memories, Lane lane, int labelCap) {
        this.levelPrices = levelPrices;
        this.memories = memories;
        this.lane = lane;
        size = levelPrices.size;
        nearest = new int[size][];
        legs = new long[size][];
        for (int stop = 0; stop < size; stop++) {
            int from = stop;
            nearest[from] = levelPrices.nearest(from);
            legs[from] = Arrays.stream(nearest[from])
                    .mapToLong(to -> levelPrices.leg(from, to))
                    .toArray();
        }
        reminding = new int[size][];
        onward = new long[size];
        below = new LabelStore(size, labelCap);
        here = new LabelStore(size, labelCap);
    }

    /** A scaled cost that no route is below. */
    long solve(long[] newMultipliers) {
        multipliers = newMultipliers;
        memories.update();
        Arrays.setAll(
                reminding,
                from -> Arrays.stream(nearest[from])
                        .filter(to -> memories.pass(-1, to, from) != 0)
                        .toArray());
        here.clear();
        for (int stop = 1; stop < size; stop++) {
            here.offer(levelPrices.price(0, stop, size), 0);
            here.close(stop);
        }
        for (int level = 1; level < levelPrices.top; level++) {
            climb();
            for (int from = 1; from < size; from++) {
                WorkStopped.unless(lane);
                label(level, from);
            }
        }
        climb();
        label(levelPrices.top, 0);
        return Arrays.stream(multipliers).sum() + here.cheapest(0, 0, LabelStore.NONE);
    }

    private void climb() {
        LabelStore spare = below;
        below = here;
        here = spare;
        here.clear();
        leastOnward = LabelStore.NONE;
        for (int stop = 1; stop < size; stop++) {
            onward[stop] = below.cheapest(stop, 0, LabelStore.NONE) - multipliers[stop];
            leastOnward = Math.min(leastOnward, onward[stop]);
        }
    }

    private void label(int level, int from) {
        long rate = levelPrices.rate(level);
        long forgetful = cheapestForgetful(rate, from);
        if (forgetful < LabelStore.NONE) {
            here.offer(forgetful, 0);
        }
        for (int to : reminding[from]) {
            here.extend(below, to, rate * levelPrices.leg(from, to) - multipliers[to], memories, to, from);
        }
        here.close(from);
    }

    /** The cheapest ending over an arc that forgets everything. */
    private long cheapestForgetful(long rate, int from) {
        int[] heads = nearest[from];
        long[] lengths = legs[from];
        long least = LabelStore.NONE;
        // Legs only grow, so once a leg is too dear before the best stop of all, so are the others.
        for (int rank = 0; rank < heads.length && rate * lengths[rank] + leastOnward < least; rank++) {
            int to = heads[rank];
            if (rate * lengths[rank] + onward[to] < least && memories.pass(-1, to, from) == 0) {
                long rest = below.cheapest(to, memories.barrier(to, from), LabelStore.NONE);
                if (rest != LabelStore.NONE) {
                    least = Math.min(least, rate * lengths[rank] - multipliers[to] + rest);
                }
            }
        }
        return least;
    }
}
