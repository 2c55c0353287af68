package dev.hybrid.exact.pricing;

import org.jspecify.annotations.Nullable;

/** A relaxed path from the start, or from the end backward. In each quantity, less is better. */
final class PathLabel implements Comparable<PathLabel> {
    @Nullable
    PathLabel parent;
    /** The next one in the same bucket of the queue. */
    @Nullable
    PathLabel queued;

    int vertex;
    int stop;
    int first;
    /** The place of its last arc in the parent's list. */
    int arc;
    /** The stops since the key last grew. */
    int idle;
    /** The customers that it remembers, in its stop's bits. */
    int ng;
    /** The breaks that it does not hold. */
    int owed;

    long cost;
    /** What orders the labels: time, weight or the first tracked resource. */
    long key;

    long arrival;
    long time;
    /** Its use of the tracked resources, packed. */
    long use;
    /** Backward, the weight that it serves. Its cost is that of starting at time 0. */
    long weight;
    /** Where waiting counts: the cost would be this, plus the price of all time since 0, if it waited from now on. */
    long idleCost;
    /** The subset rows in which it has an odd count. */
    long lowState;

    long highState;

    @Override
    public int compareTo(PathLabel other) {
        return key != other.key ? Long.compare(key, other.key) : Long.compare(cost, other.cost);
    }

    /** Whether this is no worse in cost, resources and subset rows than a path to the same vertex at this time. */
    boolean isNoWorse(PathLabel other, long otherTime, long spareBits) {
        return cost <= other.cost
                && time <= otherTime
                && (((other.use | spareBits) - use) & spareBits) == spareBits
                && weight <= other.weight
                && idleCost <= other.idleCost
                && ((lowState & ~other.lowState) | (highState & ~other.highState)) == 0;
    }

    /** The stops between the start and the end. */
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
