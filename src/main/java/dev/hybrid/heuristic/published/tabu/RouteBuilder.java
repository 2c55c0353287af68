package dev.hybrid.heuristic.published.tabu;

import dev.hybrid.heuristic.route.ProblemData;
import dev.hybrid.heuristic.route.Segment;
import dev.hybrid.problem.Problem;
import java.util.stream.IntStream;

/** A route in the making, put together from pieces of others. It can be priced in constant time, or built. */
final class RouteBuilder {
    private static final int MAX_PIECES = 5;
    /** Breaking a limit by a typical leg or demand costs this many times what that leg adds if all wait for it. */
    private static final double PENALTY = 10;

    private final ProblemData terrain;
    private final double lengthPrice;
    private final double loadPrice;
    private final Segment piece = new Segment();
    private final Segment whole = new Segment();
    private final PrefixSumRoute[] strands = new PrefixSumRoute[MAX_PIECES];
    private final int[] firsts = new int[MAX_PIECES];
    private final int[] lasts = new int[MAX_PIECES];
    private int pieces;
    private int stops;

    RouteBuilder(ProblemData terrain) {
        this.terrain = terrain;
        Problem problem = terrain.problem;
        lengthPrice = PENALTY
                * (double) (1
                        + IntStream.rangeClosed(1, terrain.end)
                                .mapToLong(problem::weight)
                                .sum());
        double demand = IntStream.range(1, terrain.end)
                .mapToLong(problem::demand)
                .average()
                .orElse(1);
        loadPrice = lengthPrice * terrain.typicalLeg / Math.max(1, demand);
    }

    /** Starts anew with the strand's stops before this index. */
    RouteBuilder head(PrefixSumRoute strand, int to) {
        strand.piece(whole, 0, to, false);
        pieces = 0;
        stops = 0;
        return note(strand, 0, to - 1);
    }

    RouteBuilder add(PrefixSumRoute strand, int from, int to) {
        return from == to ? this : join(strand, from, to, false);
    }

    RouteBuilder addReversed(PrefixSumRoute strand, int from, int to) {
        return join(strand, from, to, true);
    }

    /** Ends with the strand's stops from this index on. */
    RouteBuilder tail(PrefixSumRoute strand, int from) {
        return add(strand, from, strand.size + 2);
    }

    RouteBuilder all(PrefixSumRoute strand) {
        return head(strand, strand.size + 2);
    }

    /** The latency, and a steep price on what passes a limit. An unused vehicle counts for nothing. */
    double score() {
        return stops == 2
                ? 0
                : (double) whole.latency
                        + lengthPrice * (double) Math.max(0, whole.length - terrain.problem.maxLength())
                        + loadPrice * (double) Math.max(0, whole.load - terrain.problem.capacity());
    }

    boolean isFeasible() {
        return stops == 2 || (whole.length <= terrain.problem.maxLength() && whole.load <= terrain.problem.capacity());
    }

    PrefixSumRoute build() {
        int[] built = new int[stops];
        for (int index = 0, next = 0; index < pieces; index++) {
            int step = firsts[index] <= lasts[index] ? 1 : -1;
            for (int at = firsts[index]; at != lasts[index] + step; at += step) {
                built[next++] = strands[index].stops[at];
            }
        }
        return new PrefixSumRoute(terrain, built);
    }

    private RouteBuilder join(PrefixSumRoute strand, int from, int to, boolean reversed) {
        int first = reversed ? to - 1 : from;
        long leg = terrain.leg(strands[pieces - 1].stops[lasts[pieces - 1]], strand.stops[first]);
        whole.join(whole, leg, strand.piece(piece, from, to, reversed));
        return note(strand, first, reversed ? from : to - 1);
    }

    private RouteBuilder note(PrefixSumRoute strand, int first, int last) {
        strands[pieces] = strand;
        firsts[pieces] = first;
        lasts[pieces++] = last;
        stops += Math.abs(last - first) + 1;
        return this;
    }
}
