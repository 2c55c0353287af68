package dev.hybrid.exact.routes;

import dev.hybrid.portfolio.Board;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The costs of routes as the route bound counts them: without delays, and without the waiting within a duration. */
final class RouteCosts {
    private static final long FINEST_SCALE = 1 << 10;
    /** Multipliers stay within this many times the dearest plan. */
    private static final int MULTIPLIER_RANGE = 4;

    final Problem problem;
    final int end;
    final int vehicles;
    /** Multipliers and reduced costs count in this many parts of a tick. */
    final long scale;
    /** No plan costs more. */
    final long ceiling;
    /** No multiplier is larger in size. */
    final double range;
    /** Every plan's cost is a multiple of this. */
    private final long step;

    RouteCosts(Problem problem) {
        this.problem = problem;
        end = problem.end();
        vehicles = Math.min(problem.vehicles(), problem.customers());
        long prizes = 0;
        long divisor = 0;
        long rates = vehicles * rate(end);
        for (int customer = 1; customer < end; customer++) {
            prizes += problem.prize(customer);
            rates += rate(customer);
            divisor = BigInteger.valueOf(divisor)
                    .gcd(BigInteger.valueOf(problem.prize(customer)))
                    .longValue();
        }
        step = Math.max(1, divisor);
        ceiling = problem.objective() == Objective.PRIZE
                ? 0
                : problem.horizon() * (problem.objective() == Objective.LATENCY ? rates : vehicles);
        double largest = MULTIPLIER_RANGE * (double) (ceiling + prizes + 1);
        scale = Math.max(1, Math.min(FINEST_SCALE, Long.highestOneBit((long) (Problem.UNLIMITED / largest / end))));
        range = largest * (double) scale;
    }

    /** What a leg and the service at its head cost, apart from latency. */
    long charge(int from, int to) {
        Objective objective = problem.objective();
        return objective == Objective.COST
                ? problem.travel(from, to)
                : objective == Objective.DURATION ? problem.leg(from, to) : -problem.prize(to);
    }

    /** What each tick costs until service starts there. */
    long rate(int stop) {
        return problem.objective() == Objective.LATENCY ? problem.weight(stop) : 0;
    }

    /** The route at its cost if nobody waited. */
    Column relaxed(int[] stops) {
        long cost = 0;
        long time = 0;
        for (int at = 0; at <= stops.length && stops.length > 0; at++) {
            int from = at == 0 ? 0 : stops[at - 1];
            int to = at == stops.length ? end : stops[at];
            time += problem.leg(from, to);
            cost += charge(from, to) + rate(to) * time;
        }
        return new Column(stops, cost);
    }

    long reduced(Column column, long[] multipliers) {
        long reduced = Math.multiplyExact(scale, column.cost());
        for (int stop : column.stops()) {
            reduced = Math.subtractExact(reduced, multipliers[stop]);
        }
        return reduced;
    }

    /** The scaled bound from multipliers under which no route is cheaper than {@code least}, which is at most 0. */
    long value(long[] multipliers, long least) {
        return Arrays.stream(multipliers).reduce(Math.multiplyExact(vehicles, least), Math::addExact);
    }

    /** The least cost that a plan can have at this scaled bound. */
    long bound(long value) {
        long bound = -Math.floorDiv(-value, step * scale) * step;
        return bound > ceiling ? Board.NO_PLAN : bound;
    }

    /** Each plan below the cutoff has a scaled cost below this. */
    long limit(long cutoff) {
        return Math.floorDiv(Math.min(cutoff - 1, ceiling), step) * step * scale + 1;
    }

    /** A first guess at the multipliers: what each customer adds to the plan, or to an empty route. */
    long[] guess(Plan plan) {
        long[] multipliers = new long[end];
        if (problem.objective() == Objective.PRIZE) {
            Arrays.setAll(multipliers, stop -> vehicles == 1 ? 0 : -scale * problem.prize(stop) / 2);
            return multipliers;
        }
        Arrays.setAll(
                multipliers,
                stop -> stop == 0 ? 0 : scale * relaxed(new int[] {stop}).cost());
        for (int index = 0; index < plan.routeCount(); index++) {
            int[] route = plan.route(index);
            long whole = relaxed(route).cost();
            for (int stop : route) {
                multipliers[stop] = scale
                        * (whole
                                - relaxed(Arrays.stream(route)
                                                .filter(other -> other != stop)
                                                .toArray())
                                        .cost());
            }
        }
        return multipliers;
    }

    /** About the size of one multiplier, scaled. */
    double unit(long[] guess) {
        return IntStream.range(1, end)
                .mapToDouble(stop ->
                        (double) Math.max(Math.max(scale, Math.abs(guess[stop])), scale * problem.prize(stop)))
                .average()
                .orElse(1);
    }
}
