package dev.hybrid.exact.pricing;

import java.util.stream.IntStream;

/**
 * A row of the master beyond the customers' own: a valid cut, or a decision of the branching. Immutable.
 *
 * @param inside which stops belong to its set
 * @param memory for a subset row, the stops at which a path keeps its count
 */
record Cut(Kind kind, int[] stops, boolean[] inside, boolean[] memory, int limit) {
    enum Kind {
        /** Routes enter the set at least as often as its load demands. */
        CAPACITY,
        /** Few routes can serve two of the set's customers (Jepsen et al.; with the limited memory of Pecin et al.). */
        SUBSET,
        AT_LEAST,
        AT_MOST
    }

    static Cut of(Kind kind, int[] stops, int limit, int end) {
        boolean[] inside = new boolean[end + 1];
        IntStream.of(stops).forEach(stop -> inside[stop] = true);
        return new Cut(kind, stops, inside, inside.clone(), limit);
    }

    /** 1 if the row is a lower limit, -1 if it is an upper one. */
    int sign() {
        return kind == Kind.CAPACITY || kind == Kind.AT_LEAST ? 1 : -1;
    }

    boolean isDecision() {
        return kind == Kind.AT_LEAST || kind == Kind.AT_MOST;
    }

    /** The route's entry. Among listed routes, it depends on the set of customers alone. */
    int coefficient(int[] route, boolean listed) {
        int count = 0;
        boolean before = false;
        if (kind == Kind.SUBSET) {
            for (int stop : route) {
                count += before && inside[stop] ? 1 : 0;
                before = inside[stop] ? !before : before && (listed || memory[stop]);
            }
            return count;
        }
        for (int stop : route) {
            count += inside[stop] && !before ? 1 : 0;
            before = inside[stop];
        }
        return listed ? Math.min(1, count) : count;
    }
}
