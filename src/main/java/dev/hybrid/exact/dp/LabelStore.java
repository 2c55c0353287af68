package dev.hybrid.exact.dp;

import java.util.Arrays;

/**
 * The undominated paths to each place, as a cost and a remembered set, the cheapest first. Places are filled one at a
 * time. A path that costs no less than another and remembers all that the other does can lead to nothing better.
 */
public final class LabelStore {
    /** The cost where there is no path. Sums with it stay far from overflow. */
    public static final long NONE = 1L << 61;

    private final int[] first;
    private final int[] last;
    private final int capacity;
    private long[] costs = new long[1 << 10];
    private long[] masks = new long[1 << 10];
    private int open;
    private int size;
    private long ceiling = NONE;

    /** Holds at most {@code capacity} labels, and halts beyond that. */
    public LabelStore(int places, int capacity) {
        first = new int[places];
        last = new int[places];
        this.capacity = capacity;
    }

    public void clear() {
        Arrays.fill(first, 0);
        Arrays.fill(last, 0);
        open = 0;
        size = 0;
        ceiling = NONE;
    }

    /** No label of this cost or more would be kept at the place being filled. */
    public long ceiling() {
        return ceiling;
    }

    /** Adds a label to the place being filled, unless it is dominated. */
    public void offer(long cost, long mask) {
        int at = open;
        for (; at < size && costs[at] <= cost; at++) {
            if ((masks[at] & ~mask) == 0) {
                return;
            }
        }
        if (size == costs.length) {
            grow();
        }
        int kept = at;
        long pendingCost = cost;
        long pendingMask = mask;
        for (; at < size; at++) {
            long nextCost = costs[at];
            long nextMask = masks[at];
            if ((mask & ~nextMask) != 0) {
                costs[kept] = pendingCost;
                masks[kept++] = pendingMask;
                pendingCost = nextCost;
                pendingMask = nextMask;
            }
        }
        costs[kept] = pendingCost;
        masks[kept] = pendingMask;
        size = kept + 1;
        ceiling = mask == 0 ? cost : ceiling;
    }

    /** Offers each label of a place in the source, after a move of this cost from one stop to another. */
    public void extend(LabelStore source, int place, long cost, NgMemories memories, int from, int to) {
        long barrier = memories.barrier(from, to);
        long floor = memories.pass(0, from, to);
        long carried = memories.pass(-1, from, to);
        for (int label = source.first[place]; label < source.last[place]; label++) {
            long total = source.costs[label] + cost;
            if (total >= ceiling) {
                return;
            }
            if ((source.masks[label] & barrier) == 0) {
                long mask = (source.masks[label] & carried) | floor;
                offer(total, mask);
                if (mask == floor) {
                    // The labels after this one cost more, and can remember no less.
                    return;
                }
            }
        }
    }

    /** Gives the labels offered since the last call to this place. */
    public void close(int place) {
        first[place] = open;
        last[place] = size;
        open = size;
        ceiling = NONE;
    }

    public int first(int place) {
        return first[place];
    }

    /** One past the place's last label. */
    public int last(int place) {
        return last[place];
    }

    public long cost(int label) {
        return costs[label];
    }

    public long mask(int label) {
        return masks[label];
    }

    public int size() {
        return size;
    }

    /** The least cost at the place among the labels that remember none of this set, or NONE if not below the limit. */
    public long cheapest(int place, long avoided, long limit) {
        for (int label = first[place]; label < last[place] && costs[label] < limit; label++) {
            if ((masks[label] & avoided) == 0) {
                return costs[label];
            }
        }
        return NONE;
    }

    private void grow() {
        if (size >= capacity) {
            throw new WorkStopped("the memory cap was reached");
        }
        costs = Arrays.copyOf(costs, (int) Math.min(capacity, 2L * size));
        masks = Arrays.copyOf(masks, costs.length);
    }
}
