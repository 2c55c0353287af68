package dev.hybrid.heuristic.route;

import dev.hybrid.heuristic.NearestStops;
import dev.hybrid.heuristic.Neighbours;
import dev.hybrid.problem.Problem;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A problem laid out for the searches over general routes. Immutable once built. */
public final class ProblemData {
    /** Up to this many stops, tables of all legs are quicker than computing them. */
    private static final int TABLE_STOPS = 1_500;

    /** Up to this many stops, neighbours are chosen by their windows too, which takes a look at each pair. */
    private static final int TIMED_STOPS = 2_500;

    private static final int NEIGHBOURS = 40;

    /** What a tick of waiting between two stops counts against their being neighbours; lateness counts in full. */
    private static final double WAITING_SHARE = 0.2;

    public final Problem problem;
    public final int end;
    public final boolean timed;
    public final int[][] neighbours;

    /** About the travel between two stops that follow each other in a good plan; at least one tick. */
    public final double typicalLeg;

    private final long @Nullable [][] out;
    private final long @Nullable [][] in;

    public ProblemData(Problem problem) {
        this.problem = problem;
        end = problem.end();
        timed = problem.hasWindows() || problem.objective().isBottleneck();
        out = problem.places() <= TABLE_STOPS ? tabulate(false) : null;
        in = problem.places() <= TABLE_STOPS ? tabulate(true) : null;
        neighbours =
                problem.hasWindows() && end <= TIMED_STOPS ? timedNeighbours() : Neighbours.of(problem, NEIGHBOURS);
        double sum = 0;
        for (int stop = 1; stop < end; stop++) {
            int[] near = neighbours[stop];
            sum += (double) problem.travel(stop, near.length == 0 ? 0 : near[Math.min(2, near.length - 1)]);
        }
        typicalLeg = Math.max(1, sum / problem.customers());
    }

    public long leg(int from, int to) {
        long[][] table = out;
        return table != null ? table[from][to] : problem.leg(from, to);
    }

    /** The same as {@link #leg}, but quick when {@code to} stays and {@code from} varies. */
    public long legInto(int from, int to) {
        long[][] table = in;
        return table != null ? table[to][from] : problem.leg(from, to);
    }

    private long[][] tabulate(boolean transposed) {
        long[][] table = new long[problem.places()][problem.places()];
        long[][] known = out;
        for (int row = 0; row < table.length; row++) {
            int fixed = row;
            Arrays.setAll(
                    table[row], other -> transposed && known != null ? known[other][fixed] : problem.leg(fixed, other));
        }
        return table;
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
        return (double) (leg - problem.service(from) + late) + WAITING_SHARE * (double) early;
    }
}
