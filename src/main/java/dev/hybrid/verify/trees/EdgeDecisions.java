package dev.hybrid.verify.trees;

import java.util.BitSet;

/** The edges between customers that all wanted plans of a case have, and those that none has. */
final class EdgeDecisions {
    private final int stops;
    private final BitSet forced = new BitSet();
    private final BitSet deleted = new BitSet();
    private final int[] forcedAt;

    EdgeDecisions(int stops) {
        this.stops = stops;
        forcedAt = new int[stops];
    }

    /** A copy in which this edge is forced. */
    EdgeDecisions with(int one, int other) {
        EdgeDecisions copy = new EdgeDecisions(stops);
        copy.forced.or(forced);
        copy.deleted.or(deleted);
        System.arraycopy(forcedAt, 0, copy.forcedAt, 0, stops);
        if (!isForced(one, other)) {
            copy.forced.set(index(one, other));
            copy.forcedAt[one]++;
            copy.forcedAt[other]++;
        }
        return copy;
    }

    void delete(int one, int other) {
        deleted.set(index(one, other));
    }

    boolean isForced(int one, int other) {
        return forced.get(index(one, other));
    }

    /** Whether an edge is both forced and deleted, so that the case has no wanted plan. */
    boolean contradict() {
        return forced.intersects(deleted);
    }

    /** Whether both neighbours of this customer are settled. */
    boolean isFull(int customer) {
        return forcedAt[customer] >= 2;
    }

    boolean allows(int one, int other) {
        return !deleted.get(index(one, other)) && (isForced(one, other) || !(isFull(one) || isFull(other)));
    }

    private int index(int one, int other) {
        return Math.min(one, other) * stops + Math.max(one, other);
    }
}
