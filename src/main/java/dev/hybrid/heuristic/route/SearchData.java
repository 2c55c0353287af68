package dev.hybrid.heuristic.route;

import dev.hybrid.heuristic.NearestStops;
import dev.hybrid.heuristic.Neighbours;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Profile;
import java.util.List;

/** A problem laid out for the searches over general routes. Immutable once built. */
public final class SearchData {
    /** Up to this many stops, neighbours are chosen by their windows too, which takes a look at each pair. */
    private static final int TIMED_STOPS = 2_500;

    private static final int NEIGHBOURS = 40;

    /** What a tick of waiting between two stops counts against their being neighbours, and a tick of lateness. */
    private static final double WAITING_SHARE = 0.07;

    private static final double LATENESS_SHARE = 0.7;

    public final ProblemData problem;
    public final int end;
    public final int[][] neighbours;

    /** About the travel between two stops that follow each other in a good plan; at least one tick. */
    public final double typicalLeg;

    private final List<VehicleLegs> legsByType;
    private final VehicleLegs firstLegs;

    public SearchData(ProblemData problem) {
        this.problem = problem;
        end = problem.end();
        legsByType = VehicleLegs.byType(problem);
        firstLegs = legsByType.get(0);
        neighbours = problem.has(Feature.WINDOWS) && end <= TIMED_STOPS
                ? timedNeighbours()
                : Neighbours.of(problem, NEIGHBOURS);
        typicalLeg = Math.max(1, typical(problem::travel));
    }

    /** The legs as the vehicles of this type drive them. Types that drive and serve alike share one object. */
    public VehicleLegs legs(int type) {
        return legsByType.get(type);
    }

    /** For the first type of vehicle, like {@link #legInto}. */
    public long leg(int from, int to) {
        return firstLegs.leg(from, to);
    }

    /** The same as {@link #leg}, but quick when {@code to} stays and {@code from} varies. */
    public long legInto(int from, int to) {
        return firstLegs.legInto(from, to);
    }

    /** The distance of a leg like the {@link #typicalLeg}. */
    public double typicalDistance(Profile profile) {
        return typical(profile::distance);
    }

    public double typicalToll(Profile profile) {
        return typical(profile::toll);
    }

    /** The mean over the legs from each customer to its third neighbour. */
    private double typical(LegTable.Measure measure) {
        double sum = 0;
        for (int stop = 1; stop < end; stop++) {
            int[] near = neighbours[stop];
            sum += (double) measure.of(stop, near.length == 0 ? 0 : near[Math.min(2, near.length - 1)]);
        }
        return sum / problem.customers();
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
