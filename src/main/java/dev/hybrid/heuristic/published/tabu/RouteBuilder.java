package dev.hybrid.heuristic.published.tabu;

import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.heuristic.route.Segment;
import dev.hybrid.model.ProblemData;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A route in the making, put together from pieces of others. It can be priced in constant time, or built. */
final class RouteBuilder {
    private static final int MAX_PIECES = 5;
    /** Breaking a limit by a typical leg or demand costs this many times what that leg adds if all wait for it. */
    private static final double PENALTY = 10;

    private final SearchData data;
    private final double lengthPrice;
    private final double loadPrice;
    private final Segment piece = new Segment();
    private final Segment whole = new Segment();
    private final PrefixSumRoute[] routes = new PrefixSumRoute[MAX_PIECES];
    private final int[] firsts = new int[MAX_PIECES];
    private final int[] lasts = new int[MAX_PIECES];
    private int pieces;
    private long load;
    private int stops;

    RouteBuilder(SearchData data) {
        this.data = data;
        ProblemData problem = data.problem;
        lengthPrice = PENALTY
                * (double) (1
                        + IntStream.rangeClosed(1, data.end)
                                .mapToLong(problem::weight)
                                .sum());
        double demand = IntStream.range(1, data.end)
                .mapToLong(problem::demand)
                .average()
                .orElse(1);
        loadPrice = lengthPrice * data.typicalLeg / Math.max(1, demand);
    }

    /** Starts anew with the route's stops before this index. */
    RouteBuilder head(PrefixSumRoute route, int to) {
        route.piece(whole, 0, to, false);
        pieces = 0;
        load = 0;
        stops = 0;
        return note(route, 0, to - 1);
    }

    RouteBuilder add(PrefixSumRoute route, int from, int to) {
        return from == to ? this : join(route, from, to, false);
    }

    RouteBuilder addReversed(PrefixSumRoute route, int from, int to) {
        return join(route, from, to, true);
    }

    /** Ends with the route's stops from this index on. */
    RouteBuilder tail(PrefixSumRoute route, int from) {
        return add(route, from, route.size + 2);
    }

    RouteBuilder all(PrefixSumRoute route) {
        return head(route, route.size + 2);
    }

    /** The latency, and a steep price on what passes a limit. An unused vehicle counts for nothing. */
    double score() {
        return stops == 2
                ? 0
                : (double) whole.latency
                        + lengthPrice * (double) Math.max(0, whole.length - data.problem.maxLength())
                        + loadPrice * (double) Math.max(0, load - data.problem.capacity());
    }

    double score(PrefixSumRoute[] plan) {
        return Arrays.stream(plan).mapToDouble(route -> all(route).score()).sum();
    }

    long latency() {
        return stops == 2 ? 0 : whole.latency;
    }

    boolean isFeasible(PrefixSumRoute[] plan) {
        return Arrays.stream(plan).allMatch(route -> all(route).isFeasible());
    }

    private boolean isFeasible() {
        return stops == 2 || (whole.length <= data.problem.maxLength() && load <= data.problem.capacity());
    }

    PrefixSumRoute build() {
        int[] built = new int[stops];
        for (int index = 0, next = 0; index < pieces; index++) {
            int step = firsts[index] <= lasts[index] ? 1 : -1;
            for (int at = firsts[index]; at != lasts[index] + step; at += step) {
                built[next++] = routes[index].stops[at];
            }
        }
        return new PrefixSumRoute(data, built);
    }

    private RouteBuilder join(PrefixSumRoute route, int from, int to, boolean reversed) {
        int first = reversed ? to - 1 : from;
        long leg = data.leg(routes[pieces - 1].stops[lasts[pieces - 1]], route.stops[first]);
        whole.join(whole, leg, route.piece(piece, from, to, reversed));
        return note(route, first, reversed ? from : to - 1);
    }

    private RouteBuilder note(PrefixSumRoute route, int first, int last) {
        load += route.load(first, last);
        routes[pieces] = route;
        firsts[pieces] = first;
        lasts[pieces++] = last;
        stops += Math.abs(last - first) + 1;
        return this;
    }
}
