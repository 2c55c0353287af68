package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.ProblemData;
import dev.hybrid.heuristic.route.Segment;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * What a route is worth to one lane: its objective, plus a price on each broken limit. Makespan and slack depend on one
 * stop alone and would give a search nothing to follow. They become due times that only a better plan meets.
 */
final class CostEvaluator {
    static final int WINDOWS = 0;
    static final int CAPACITY = 1;
    static final int LENGTH = 2;
    static final int LIMITS = 3;

    /** Where waiting hides it, the length of a route still counts this much beside its duration. */
    private static final double LENGTH_BESIDE_DURATION = 0.1;

    /** The search aims to keep each limit in about this share of its steps. */
    private static final double FEASIBLE_SHARE = 0.4;

    private static final double FEASIBLE_SHARE_OF_LOADS = 0.25;
    private static final double FEASIBLE_SHARE_WITH_PRIZES = 0.15;

    /** A typical leg counts this share of a typical prize, so that of two plans with one prize the shorter wins. */
    private static final double LEG_BESIDE_PRIZE = 0.1;

    private static final double HEAT_PER_PRICE = 0.5;
    private static final double RISE = 1.25;
    private static final double FALL = 0.85;
    private static final double CHEAPEST = 0.02;
    private static final double DEAREST = 3_000;

    final ProblemData terrain;
    final Segment[] stops;
    final boolean byLatency;
    final boolean byPrize;

    /** What a tick of length adds to the score, at least. */
    final double lengthRate;

    /** About what one customer adds to a good plan's score. */
    final double unit;

    /** What a plan costs besides its routes. Lengths include the service, which travel does not. */
    final long offset;

    private final Problem problem;
    private final Objective objective;
    private final long capacity;
    private final long maxLength;
    private final double[] base = new double[LIMITS];
    private final double[] price = new double[LIMITS];

    CostEvaluator(ProblemData terrain) {
        this.terrain = terrain;
        problem = terrain.problem;
        objective = problem.objective();
        byLatency = objective == Objective.LATENCY;
        byPrize = objective == Objective.PRIZE;
        double prize = Math.max(1, (double) total(problem::prize) / problem.customers());
        double prizeRate = prize / (terrain.typicalLeg + (double) total(problem::service) / problem.customers());
        lengthRate = byLatency
                ? 0
                : byPrize ? LEG_BESIDE_PRIZE * prizeRate : objective == Objective.DURATION ? LENGTH_BESIDE_DURATION : 1;
        offset = total(this::offset);
        capacity = problem.capacity();
        maxLength = problem.maxLength();
        stops = new Segment[terrain.end + 1];
        Arrays.setAll(stops, stop -> Segment.of(problem, stop, problem.close(stop)));
        double waiting = (double) total(problem::weight) / Math.min(problem.vehicles(), problem.customers()) / 2
                + (double) problem.weight(terrain.end);
        double rate = byLatency ? Math.max(1, waiting) : byPrize ? prizeRate : 1;
        unit = byPrize ? prize : rate * terrain.typicalLeg;
        base[WINDOWS] = rate;
        base[LENGTH] = rate;
        base[CAPACITY] = unit / Math.max(1, (double) total(problem::demand) / problem.customers());
        setPrices(DEAREST);
    }

    /** The customer's part of the {@link #offset}. */
    long offset(int stop) {
        return objective == Objective.COST ? -problem.service(stop) : 0;
    }

    private long total(IntToLongFunction quantity) {
        return IntStream.range(1, terrain.end).mapToLong(quantity).sum();
    }

    /** Sets every price to this multiple of its natural size. */
    void setPrices(double factor) {
        Arrays.setAll(price, limit -> factor * base[limit]);
    }

    /** Moves a price towards the one at which its limit is kept often enough. One that cannot win starts over. */
    void adapt(int limit, double keptShare) {
        double aim =
                byPrize ? FEASIBLE_SHARE_WITH_PRIZES : limit == CAPACITY ? FEASIBLE_SHARE_OF_LOADS : FEASIBLE_SHARE;
        double factor = price[limit] / base[limit] * (keptShare < aim ? RISE : FALL);
        price[limit] = base[limit] * (factor > DEAREST ? 1 : Math.max(CHEAPEST, factor));
    }

    /** While no plan keeps the length limit, its price is all that counts, and the temperature rises with it. */
    double stiffness() {
        return problem.limitsLength() ? Math.max(1, HEAT_PER_PRICE * price[LENGTH] / base[LENGTH]) : 1;
    }

    /** For makespan and slack: from now on, only plans of this cost or less are on time. */
    void demand(long cost) {
        for (int stop = 1; stop <= terrain.end; stop++) {
            long close = problem.close(stop);
            if (objective == Objective.SLACK) {
                stops[stop].due = close == Problem.UNLIMITED ? close : close + Math.min(0, cost);
            } else if (stop == terrain.end) {
                stops[stop].due = Math.min(close, cost);
            }
        }
    }

    double score(Segment route) {
        double value = lengthRate * (double) route.length - (byPrize ? (double) route.weight : 0);
        value += byLatency ? (double) route.latency : objective == Objective.DURATION ? (double) route.duration() : 0;
        return value + price[WINDOWS] * (double) route.warp + overload(route.load) + overlength(route.length);
    }

    double overload(long load) {
        return load > capacity ? price[CAPACITY] * (double) (load - capacity) : 0;
    }

    double overlength(long length) {
        return length > maxLength ? price[LENGTH] * (double) (length - maxLength) : 0;
    }

    /** The limits that the route breaks, as bits. */
    int broken(Segment route) {
        return (route.warp > 0 ? 1 << WINDOWS : 0)
                | (route.load > capacity ? 1 << CAPACITY : 0)
                | (route.length > maxLength ? 1 << LENGTH : 0);
    }

    /** A feasible route's share of the plan's cost. Makespan and slack have none. */
    long cost(Segment route) {
        return byLatency
                ? route.latency
                : byPrize ? -route.weight : objective == Objective.DURATION ? route.duration() : route.length;
    }
}
