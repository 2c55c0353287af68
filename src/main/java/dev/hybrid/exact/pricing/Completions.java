package dev.hybrid.exact.pricing;

import java.util.Arrays;

/** The settled labels of one direction, as ways to complete a path that comes from the other. */
final class Completions {
    private static final int BLOCK = 16;

    /** The labels and blocks that it has looked at. */
    long looks;

    private final Resources resources;
    private final Duals duals;
    private final boolean forward;
    private final PathLabel[][] labels;

    /** For each stop, the key of each label in turn, and the least cost up to that label. */
    private final long[][] keys;

    private final long[][] cheapest;

    /** For each stop and block of labels, their least cost and their least time or rate. */
    private final long[][] blocks;

    private final int[] counts;

    Completions(Resources resources, Duals duals, boolean forward) {
        this.resources = resources;
        this.duals = duals;
        this.forward = forward;
        int size = resources.model.end + 1;
        labels = new PathLabel[size][0];
        keys = new long[size][0];
        cheapest = new long[size][0];
        blocks = new long[size][0];
        counts = new int[size];
    }

    void add(PathLabel label) {
        int stop = label.stop;
        int at = counts[stop]++;
        if (at == labels[stop].length) {
            labels[stop] = Arrays.copyOf(labels[stop], 2 * at + 16);
            keys[stop] = Arrays.copyOf(keys[stop], 2 * at + 16);
            cheapest[stop] = Arrays.copyOf(cheapest[stop], 2 * at + 16);
            blocks[stop] = Arrays.copyOf(blocks[stop], 2 * (2 * at + 16) / BLOCK + 2);
        }
        int block = at / BLOCK * 2;
        boolean first = at % BLOCK == 0;
        blocks[stop][block] = first ? label.cost : Math.min(label.cost, blocks[stop][block]);
        blocks[stop][block + 1] = first ? factor(label) : Math.min(factor(label), blocks[stop][block + 1]);
        labels[stop][at] = label;
        keys[stop][at] = label.key;
        cheapest[stop][at] = at == 0 ? label.cost : Math.min(label.cost, cheapest[stop][at - 1]);
    }

    /**
     * Whether some label at the stop completes a path for less than the budget. The path is given as it arrives,
     * before the stop adds anything.
     *
     * @param weight what multiplies a label's time, or its rate, into the latency that the two parts cause together
     */
    boolean meets(int stop, long budget, long time, long load, long weight, int ng, long low, long high) {
        RoutingModel model = resources.model;
        long timeLeft = resources.horizon - time;
        long loadLeft = model.capacity - load;
        long keyLeft = model.byRate && !forward ? Long.MAX_VALUE : resources.timed ? timeLeft : loadLeft;
        long[] least = cheapest[stop];
        int count = counts[stop];
        if (count == 0 || least[count - 1] >= budget) {
            return false;
        }
        for (int at = lastWithin(keys[stop], count, keyLeft); at >= 0 && least[at] < budget; at--) {
            int block = at / BLOCK * 2;
            looks++;
            if (Math.addExact(blocks[stop][block], Math.multiplyExact(weight, blocks[stop][block + 1])) >= budget) {
                at -= at % BLOCK;
                continue;
            }
            PathLabel label = labels[stop][at];
            long cost = Math.addExact(label.cost, Math.multiplyExact(weight, factor(label)));
            if (cost < budget
                    && (label.ng & ng) == 0
                    && label.time <= timeLeft
                    && label.load <= loadLeft
                    && cost + duals.penalty(label.lowState & low, 0) + duals.penalty(label.highState & high, 1)
                            < budget) {
                return true;
            }
        }
        return false;
    }

    private long factor(PathLabel label) {
        return forward ? label.time : label.extra;
    }

    private static int lastWithin(long[] keys, int count, long most) {
        int low = 0;
        for (int high = count; low < high; ) {
            int middle = (low + high) >>> 1;
            if (keys[middle] <= most) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }
}
