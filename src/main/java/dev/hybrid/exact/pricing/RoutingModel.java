package dev.hybrid.exact.pricing;

import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A problem as a sum over routes. Delays are left out, which only makes more routes feasible and none dearer. Under
 * makespan and slack the aim tightens the windows, and a route costs 1: the aim is out of reach if it takes more routes
 * than there are vehicles.
 */
final class RoutingModel {
    static final long NONE = Long.MAX_VALUE;

    /** The scale brings a plan's cost to about this size, which leaves room for sums of large duals. */
    private static final double SCALED_COST = 0x1p44;

    private static final long FINEST_SCALE = 1 << 24;

    final Problem problem;
    final int end;
    final int vehicles;

    /** Duals and reduced costs count in this many parts of a tick. */
    final long scale;

    /** No plan costs more. */
    final long ceiling;

    /** About one customer's share of a plan's cost, in ticks. */
    final double unit;

    /** The latest arrival at each stop. */
    final long[] due;

    final long[] demand;
    final long capacity;
    final long[] rate;
    final long[][] leg;

    /** Whether routes are priced from their end, by the weight still to serve. */
    final boolean byRate;

    /** Whether time limits a route. */
    final boolean limitsTime;

    /** Whether waiting adds to a duration. */
    final boolean waits;

    private final long step;

    /** The aim is a cost to get below; {@code size} is that of a good plan, or 0 if there is none. */
    RoutingModel(Problem problem, long aim, long size) {
        this.problem = problem;
        end = problem.end();
        vehicles = Math.min(problem.vehicles(), problem.customers());
        Objective objective = problem.objective();
        boolean measured =
                problem.limitsLength() && Double.isFinite(problem.rules().maxLength());
        limitsTime = problem.hasWindows() || measured || objective.isBottleneck();
        byRate = objective == Objective.LATENCY && !problem.hasWindows();
        waits = objective == Objective.DURATION && problem.hasWindows();
        due = dueTimes(aim, measured);
        boolean loaded = problem.exceedsCapacity();
        demand = IntStream.rangeClosed(0, end)
                .mapToLong(stop -> loaded ? problem.demand(stop) : stop % end == 0 ? 0 : 1)
                .toArray();
        capacity = loaded ? problem.capacity() : problem.customers();
        rate = IntStream.rangeClosed(0, end)
                .mapToLong(stop -> objective == Objective.LATENCY ? problem.weight(stop) : 0)
                .toArray();
        leg = new long[end + 1][end + 1];
        for (int from = 0; from < end; from++) {
            int tail = from;
            Arrays.setAll(leg[from], to -> problem.leg(tail, to));
        }
        long prizes = IntStream.range(1, end).mapToLong(problem::prize).sum();
        step = IntStream.range(1, end)
                .mapToObj(stop -> BigInteger.valueOf(problem.prize(stop)))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .max(BigInteger.ONE)
                .longValue();
        ceiling = switch (objective) {
            case PRIZE -> 0;
            case MAKESPAN, SLACK -> vehicles;
            case LATENCY -> (Arrays.stream(rate).sum() + (vehicles - 1) * rate[end]) * problem.horizon();
            case COST, DURATION -> vehicles * problem.horizon();
        };
        double typical = Math.max(1, objective.isBottleneck() || size == 0 ? ceiling + prizes : Math.abs(size));
        unit = typical / problem.customers();
        double largest = Math.min(SCALED_COST / typical, 0x1p58 / (double) (ceiling + prizes + 1));
        scale = Math.max(1, Math.min(FINEST_SCALE, Long.highestOneBit((long) largest)));
    }

    private long[] dueTimes(long aim, boolean measured) {
        long margin = problem.objective() == Objective.SLACK ? Math.max(0, 1 - aim) : 0;
        long last = Math.min(problem.horizon(), problem.close(end) - margin);
        last = problem.objective() == Objective.MAKESPAN ? Math.min(last, aim - 1) : last;
        long latest = measured && !problem.hasWindows() ? Math.min(last, problem.maxLength()) : last;
        return IntStream.rangeClosed(0, end)
                .mapToLong(stop -> stop == 0 ? latest : Math.min(latest, problem.close(stop) - margin))
                .toArray();
    }

    /** What driving the leg costs, apart from latency and waiting. */
    long charge(int from, int to) {
        return switch (problem.objective()) {
            case COST -> leg[from][to] - problem.service(from);
            case DURATION -> leg[from][to];
            case MAKESPAN, SLACK -> from == 0 ? 1 : 0;
            case LATENCY, PRIZE -> 0;
        };
    }

    /** Whether a route may take this leg, as far as its two stops say. */
    boolean hasArc(int from, int to) {
        return from != to
                && from < end
                && to > 0
                && to - from < end
                && problem.hasRoad(from, to)
                && problem.open(from) + leg[from][to] <= due[to]
                && demand[from] + demand[to] <= capacity;
    }

    /** The least number of routes that serve the required ones among these customers. */
    int routesNeeded(int[] stops) {
        long load = 0;
        boolean any = false;
        for (int stop : stops) {
            any |= !problem.isOptional(stop);
            load += problem.isOptional(stop) ? 0 : demand[stop];
        }
        return (int) Math.min(end, Math.max(any ? 1 : 0, -Math.floorDiv(-load, Math.max(1, capacity))));
    }

    /** The least cost that a plan can have at this scaled bound. */
    long bound(long value) {
        long bound = -Math.floorDiv(-value, Math.multiplyExact(step, scale)) * step;
        return bound > ceiling ? Problem.UNLIMITED : bound;
    }

    /** Each plan below the cutoff has a scaled cost below this. */
    long limit(long cutoff) {
        return Math.multiplyExact(Math.floorDiv(Math.min(cutoff - 1, ceiling), step) * step, scale) + 1;
    }
}
