package dev.hybrid.exact.cover;

import dev.hybrid.model.Costs;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Request;
import dev.hybrid.model.Tariff;
import dev.hybrid.model.VehicleType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/**
 * What the plans below a cutoff can cost, and the scale in which their duals count. Under makespan and slack each route
 * costs 1, and nothing else counts.
 */
public final class PlanCosts {
    /** The scale brings a plan's cost to about this size, which leaves room for sums of large duals. */
    private static final double SCALED_COST = 0x1p44;

    private static final long FINEST_SCALE = 1 << 24;

    public final ProblemData problem;
    public final int end;
    public final boolean countsRoutes;
    /** Duals and reduced costs count in this many parts of a tick. */
    public final long scale;
    /** No plan costs more. */
    public final long ceiling;
    /** About one customer's share of a plan's cost, in ticks. */
    public final double unit;
    /** No scaled dual is larger in size, so that sums along any path stay within a long. */
    public final double range;
    /** Every plan's cost is a multiple of this. */
    private final long step;

    private final boolean[] required;

    /** The size is the cost of a good plan, or 0 if there is none. */
    public PlanCosts(ProblemData problem, long cutoff, long size) {
        this.problem = problem;
        end = problem.end();
        Tariff tariff = problem.tariff();
        countsRoutes = problem.objective().isBottleneck();
        ceiling = countsRoutes
                ? problem.types().stream().mapToLong(VehicleType::count).sum()
                : tariff.ceiling();
        long prizes = LongStream.of(tariff.prizes()).sum();
        long wanted = Math.min(cutoff, ceiling + 1);
        required = new boolean[end];
        double dearest = (double) ceiling;
        for (Request request : problem.requests()) {
            long penalty =
                    tariff.penalty(request.first()) + (request.isShipment() ? tariff.penalty(request.second()) : 0);
            // Nothing but prizes can make up for a penalty.
            required[request.first()] = !request.optional() || penalty - prizes >= wanted;
            required[request.second()] = required[request.first()];
            dearest -= required[request.first()] ? (double) penalty : 0;
        }
        step = countsRoutes ? 1 : commonDivisor();
        double typical = Math.max(1, countsRoutes || size == 0 ? ceiling + prizes : Math.abs(size));
        unit = typical / problem.customers();
        double largest =
                Math.min(SCALED_COST / typical, 0x1p58 / (Math.max(dearest, (double) wanted) + (double) prizes + 1));
        scale = Math.max(1, Math.min(FINEST_SCALE, Long.highestOneBit((long) largest)));
        range = Math.max(0x1p50, Math.min(4 * typical * (double) scale, 0x1p59 / end));
    }

    private long commonDivisor() {
        Tariff tariff = problem.tariff();
        List<long[]> prices =
                new ArrayList<>(List.of(tariff.prizes(), tariff.penalties(), tariff.weights(), tariff.latePrices()));
        for (VehicleType type : problem.types()) {
            Costs of = type.costs();
            prices.add(new long[] {of.fixed(), of.travel(), of.distance(), of.toll(), of.work(), of.duration()});
        }
        long divisor = 0;
        for (long[] some : prices) {
            for (long price : some) {
                for (long rest = Math.max(0, price); rest > 0; ) {
                    long next = divisor % rest;
                    divisor = rest;
                    rest = next;
                }
            }
        }
        return Math.max(1, divisor);
    }

    /** Whether every plan below the cutoff serves the customer. */
    public boolean requires(int customer) {
        return required[customer];
    }

    /** The most that a customer's multiplier can add to a bound: its scaled penalty, unless it is required. */
    public long highestMultiplier(int customer) {
        return required[customer] ? Long.MAX_VALUE : scaled(problem.tariff().penalty(customer));
    }

    public long scaled(long cost) {
        return Math.multiplyExact(scale, cost);
    }

    /** A dual of a program whose costs count in {@link #unit}s, in whole parts of a tick. */
    public long whole(double dual) {
        return Math.round(Math.max(-range, Math.min(range, dual * unit * (double) scale)));
    }

    /** The route's scaled cost, less the multipliers of its customers. */
    public long reduced(RouteColumn route, long[] multipliers) {
        long reduced = scaled(route.cost());
        for (int stop : route.stops()) {
            reduced = stop < end ? Math.subtractExact(reduced, multipliers[stop]) : reduced;
        }
        return reduced;
    }

    /** The least cost that a plan can have at this scaled bound. */
    public long bound(long value) {
        long bound = -Math.floorDiv(-value, scaled(step)) * step;
        return bound > ceiling ? ProblemData.UNLIMITED : bound;
    }

    /** Each plan below the cutoff has a scaled cost below this. */
    public long limit(long cutoff) {
        return scaled(Math.floorDiv(Math.min(cutoff - 1, ceiling), step) * step) + 1;
    }
}
