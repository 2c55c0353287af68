package dev.hybrid.heuristic.route;

import dev.hybrid.heuristic.NearestStops;
import dev.hybrid.heuristic.Neighbours;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A problem laid out for the searches over general routes. Immutable once built. */
public final class SearchData {
    /** Up to this many stops, a table of all travel times is quicker than computing them. */
    private static final int TABLE_STOPS = 1_500;

    /** Up to this many stops, neighbours are chosen by their windows too, which takes a look at each pair. */
    private static final int TIMED_STOPS = 2_500;

    private static final int NEIGHBOURS = 40;

    /** What a tick of waiting between two stops counts against their being neighbours, and a tick of lateness. */
    private static final double WAITING_SHARE = 0.07;

    private static final double LATENESS_SHARE = 0.7;

    public final ProblemData problem;
    public final int end;
    public final boolean timed;
    public final int[][] neighbours;

    /** About the travel between two stops that follow each other in a good plan; at least one tick. */
    public final double typicalLeg;

    private final @Nullable TravelTable table;
    private final long[] service;

    public SearchData(ProblemData problem) {
        this.problem = problem;
        end = problem.end();
        timed = problem.has(Feature.WINDOWS) || problem.objective().isBottleneck();
        table = problem.places() <= TABLE_STOPS ? new TravelTable(problem) : null;
        service =
                IntStream.range(0, problem.places()).mapToLong(problem::service).toArray();
        neighbours = problem.has(Feature.WINDOWS) && end <= TIMED_STOPS
                ? timedNeighbours()
                : Neighbours.of(problem, NEIGHBOURS);
        double sum = 0;
        for (int stop = 1; stop < end; stop++) {
            int[] near = neighbours[stop];
            sum += (double) problem.travel(stop, near.length == 0 ? 0 : near[Math.min(2, near.length - 1)]);
        }
        typicalLeg = Math.max(1, sum / problem.customers());
    }

    public long leg(int from, int to) {
        return table != null ? service[from] + table.between(from, to) : problem.leg(from, to);
    }

    /** The same as {@link #leg}, but quick when {@code to} stays and {@code from} varies. */
    public long legInto(int from, int to) {
        return table != null ? service[from] + table.into(from, to) : problem.leg(from, to);
    }

    /** The index, from first to last, after which the stop makes the least detour on a route with these legs. */
    public int cheapestPlace(int stop, int[] stops, long[] legs, int first, int last) {
        if (table != null && table.isNarrow()) {
            return table.cheapestPlace(stop, stops, legs, service, first, last);
        }
        long least = Long.MAX_VALUE;
        int place = first;
        for (int at = first; at <= last; at++) {
            long detour = legInto(stops[at], stop) + leg(stop, stops[at + 1]) - legs[at];
            place = detour < least ? at : place;
            least = Math.min(least, detour);
        }
        return place;
    }

    /** The measure of Vidal, Crainic, Gendreau and Prins (2013), in whichever direction it is less. */
    private int[][] timedNeighbours() {
        int[][] lists = new int[end][];
        NearestStops nearest = new NearestStops(NEIGHBOURS);
        for (int stop = 0; stop < end; stop++) {
            for (int other = 1; other < end; other++) {
                if (other != stop) {
                    nearest.offer(other, Math.min(remoteness(stop, other), remoteness(other, stop)));
                }
            }
            lists[stop] = nearest.drain();
        }
        return lists;
    }

    private double remoteness(int from, int to) {
        long leg = leg(from, to);
        long late = Math.max(0, problem.open(from) + leg - problem.close(to));
        long early = Math.max(0, problem.open(to) - leg - problem.close(from));
        return (double) (leg - problem.service(from)) + LATENESS_SHARE * (double) late + WAITING_SHARE * (double) early;
    }
}
