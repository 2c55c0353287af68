package dev.hybrid.exact.pricing;

import dev.hybrid.exact.cover.RouteColumn;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A row of the master beyond the fixed ones: a valid cut, or a decision of the branching. Immutable.
 *
 * @param stops if there are none, it counts the routes themselves
 * @param inside which stops belong to its set
 * @param memory for a subset row, the stops at which a path keeps its count
 * @param weights what an entry or a pair counts, by the group of its route
 * @param measure for a capacity cut, what it counts
 */
record Cut(Kind kind, int[] stops, boolean[] inside, boolean[] memory, int limit, int[] weights, Measure measure) {
    enum Kind {
        /** Routes enter the set at least as often as its load demands. */
        CAPACITY,
        /** Few routes can serve two of the set's customers (Jepsen et al.; with the limited memory of Pecin et al.). */
        SUBSET,
        AT_LEAST,
        AT_MOST
    }

    /** A resource of the customers, counted in whole units. */
    record Measure(int resource, long unit) {
        static final Measure NONE = new Measure(0, 1);

        long roundedUp(long amount) {
            return -Math.floorDiv(-amount, unit);
        }
    }

    static Cut of(RoutingModel model, Kind kind, int[] stops, int limit, IntUnaryOperator weight, Measure measure) {
        boolean[] inside = new boolean[model.size];
        IntStream.of(stops).forEach(stop -> inside[stop] = true);
        int[] weights = IntStream.range(0, model.groups.length).map(weight).toArray();
        return new Cut(kind, stops, inside, inside.clone(), limit, weights, measure);
    }

    /** 1 if the row is a lower limit, -1 if it is an upper one. */
    int sign() {
        return kind == Kind.CAPACITY || kind == Kind.AT_LEAST ? 1 : -1;
    }

    boolean isDecision() {
        return kind == Kind.AT_LEAST || kind == Kind.AT_MOST;
    }

    /** The route's entry. Among listed routes, it depends on the set of customers alone. */
    int coefficient(RouteColumn route, boolean listed) {
        int count = stops.length == 0 ? 1 : 0;
        boolean before = false;
        if (kind == Kind.SUBSET) {
            for (int stop : route.stops()) {
                count += before && inside[stop] ? 1 : 0;
                before = inside[stop] ? !before : before && (listed || memory[stop]);
            }
            return count;
        }
        for (int stop : route.stops()) {
            count += inside[stop] && !before ? 1 : 0;
            before = inside[stop];
        }
        return weights[route.group()] * (listed ? Math.min(1, count) : count);
    }
}
