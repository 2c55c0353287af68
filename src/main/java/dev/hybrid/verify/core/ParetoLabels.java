package dev.hybrid.verify.core;

import java.util.Arrays;

/**
 * Labels (a cost and a remembered set), the cheapest first. For each label ever added, the front holds one that costs
 * no more and remembers no more.
 */
public final class ParetoLabels {
    /** Higher than any cost. */
    public static final long NONE = 1L << 61;

    private static final long[] EMPTY = {};

    private long[] costs = EMPTY;
    private long[] sets = EMPTY;
    private int size;

    public void add(long cost, long set) {
        int place = 0;
        for (; place < size && costs[place] <= cost; place++) {
            if ((sets[place] & ~set) == 0) {
                return;
            }
        }
        int kept = place;
        for (int label = place; label < size; label++) {
            if ((set & ~sets[label]) != 0) {
                costs[kept] = costs[label];
                sets[kept++] = sets[label];
            }
        }
        if (kept == costs.length) {
            costs = Arrays.copyOf(costs, 2 * kept + 2);
            sets = Arrays.copyOf(sets, 2 * kept + 2);
        }
        System.arraycopy(costs, place, costs, place + 1, kept - place);
        System.arraycopy(sets, place, sets, place + 1, kept - place);
        costs[place] = cost;
        sets[place] = set;
        size = kept + 1;
    }

    /** Adds each of the other labels that may move from one stop to the other, at this price. */
    public void addMoved(ParetoLabels others, long price, NgSets ngSets, int from, int to) {
        for (int label = 0; label < others.size && !beats(others.costs[label] + price); label++) {
            if (!ngSets.remembers(others.sets[label], from, to)) {
                add(others.costs[label] + price, ngSets.pass(others.sets[label], from, to));
            }
        }
    }

    /** Whether a label that remembers nothing costs this much or less. Such a label is always the last. */
    public boolean beats(long cost) {
        return size > 0 && sets[size - 1] == 0 && costs[size - 1] <= cost;
    }

    /** Whether a label below this cost remembers none of the set. */
    boolean hasBelow(long cost, long set) {
        for (int label = 0; label < size && costs[label] < cost; label++) {
            if ((sets[label] & set) == 0) {
                return true;
            }
        }
        return false;
    }

    public long least() {
        return size == 0 ? NONE : costs[0];
    }

    public int size() {
        return size;
    }

    long cost(int label) {
        return costs[label];
    }

    long set(int label) {
        return sets[label];
    }
}
