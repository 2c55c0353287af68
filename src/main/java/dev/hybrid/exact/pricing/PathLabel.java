package dev.hybrid.exact.pricing;

import org.jspecify.annotations.Nullable;

/** A relaxed path from the depot, or from the end backward. In each quantity, less is better. */
final class PathLabel implements Comparable<PathLabel> {
    @Nullable
    PathLabel parent;

    /** The next one in the same bucket of the queue. */
    @Nullable
    PathLabel queued;

    int stop;
    int first;

    /** The place of its last arc in the parent's list. */
    int arc;

    /** The stops since the key last grew. */
    int idle;

    /** The customers that it remembers, in its stop's bits. */
    int ng;

    long cost;

    /** What orders the labels: time, load or rate. */
    long key;

    long time;
    long load;

    /** Under duration, its prices less its latest departure. Else, backward, the weight that it serves. */
    long extra;

    /** The subset rows in which it has an odd count. */
    long lowState;

    long highState;

    @Override
    public int compareTo(PathLabel other) {
        return key != other.key ? Long.compare(key, other.key) : Long.compare(cost, other.cost);
    }

    /** Whether this is no worse in anything than a path to the same stop. */
    boolean dominates(long cost, long time, long load, long extra, int ng, long low, long high) {
        return this.cost <= cost
                && this.time <= time
                && this.load <= load
                && this.extra <= extra
                && (this.ng & ~ng) == 0
                && ((lowState & ~low) | (highState & ~high)) == 0;
    }

    /** The customers from the depot to the end. */
    int[] stops(boolean forward) {
        int count = 0;
        for (PathLabel label = this; label.parent != null; label = label.parent) {
            count++;
        }
        int[] stops = new int[count];
        int at = 0;
        for (PathLabel label = this; label.parent != null; label = label.parent) {
            stops[forward ? count - ++at : at++] = label.stop;
        }
        return stops;
    }
}
