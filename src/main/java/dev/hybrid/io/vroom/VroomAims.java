package dev.hybrid.io.vroom;

import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Vehicle;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;

/**
 * VROOM's costs as prices in whole ticks. Where the cost of a plan would overflow, they are rounded down, so bounds
 * stay true.
 *
 * <p>Stored results may state all three aims as one sum. There, leaving out a task costs more than any routes can, and
 * a step of priority more than all tasks.
 */
final class VroomAims {
    /** In ticks, a penalty stays exact below the first, and the provers can add all of them below the second. */
    private static final double LARGEST_PENALTY = 1e15;

    private static final double LARGEST_SUM = 0x1p58;

    /** Seconds of the matrix, metres, entries of a matrix of costs, and seconds of work: of a plan, or of one leg. */
    record Usage(double seconds, double metres, double costs, double work) {
        Usage max(Usage other) {
            return new Usage(
                    Math.max(seconds, other.seconds),
                    Math.max(metres, other.metres),
                    Math.max(costs, other.costs),
                    Math.max(work, other.work));
        }
    }

    /** No plan uses more than the first, and no leg more than the second. The gaps are missing roads. */
    record Extent(Usage plan, Usage leg, boolean gaps) {
        static final Extent NONE = new Extent(new Usage(0, 0, 0, 0), new Usage(0, 0, 0, 0), false);

        /** Each task is left once, and each vehicle leaves its start once. */
        static Extent of(double[][] seconds, double[][] metres, double[][] costs, int vehicles) {
            double[] plan = new double[3];
            double[] leg = new double[3];
            List<double[][]> matrices = List.of(seconds, metres, costs);
            for (int kind = 0; kind < plan.length; kind++) {
                DoubleSummaryStatistics longest = Arrays.stream(matrices.get(kind))
                        .mapToDouble(row -> Arrays.stream(row)
                                .filter(Double::isFinite)
                                .max()
                                .orElse(0))
                        .summaryStatistics();
                leg[kind] = Math.max(0, longest.getMax());
                plan[kind] = longest.getSum() + leg[kind] * Math.min(vehicles, seconds.length);
            }
            return new Extent(
                    new Usage(plan[0], plan[1], plan[2], 0),
                    new Usage(leg[0], leg[1], leg[2], 0),
                    Arrays.stream(seconds).flatMapToDouble(Arrays::stream).anyMatch(Double::isInfinite));
        }

        Extent max(Extent other) {
            return new Extent(plan.max(other.plan), leg.max(other.leg), gaps || other.gaps);
        }
    }

    private final VroomRequest request;
    private final Collection<VroomJob> jobs;
    private final VroomRounding rounding;

    /** Whether travel is priced by the seconds of the matrix, since a speed factor sets the clock apart from them. */
    private final boolean paced;

    /** The ticks in a second. The problem has as many in a unit of its value, so prices are given in such fractions. */
    private final long ticks;

    private final long priorityStep;

    /** How many times the penalty of a task a step of priority costs. */
    private final long perPriority;

    /** One tick of the sum is this many {@link VroomPrices#PARTS}. */
    private final long step;

    private final boolean exactPrices;
    private final double perTask;

    VroomAims(VroomRequest request, Extent travel, boolean plain) {
        this.request = request;
        jobs = request.jobs.values();
        rounding = new VroomRounding(request);
        paced = request.vehicles.stream().anyMatch(vehicle -> vehicle.pace() != 100);
        long pace = VroomValues.divisor(request.vehicles.stream().mapToLong(VroomVehicle::pace));
        ticks = pace % 100 == 0 ? 1 : pace % 10 == 0 ? 10 : 100;
        priorityStep = VroomValues.divisor(jobs.stream().mapToLong(VroomJob::priority));
        boolean ranked = jobs.stream().mapToLong(VroomJob::priority).distinct().count() > 1;
        perPriority = ranked ? jobs.size() + 1 : 0;
        DoubleSummaryStatistics work = jobs.stream()
                .mapToDouble(
                        job -> (double) (job.setup().longest() + job.service().longest()))
                .summaryStatistics();
        Usage plan = travel.plan.max(new Usage(0, 0, 0, work.getSum()));
        Usage leg = travel.leg.max(new Usage(0, 0, 0, work.getMax()));
        long exact = VroomValues.divisor(request.vehicles.stream()
                .flatMapToLong(one ->
                        LongStream.of(fixed(one), perSecond(one), perMetre(one), perCost(one), work(one) / ticks)));
        double room = room();
        boolean fits = needed(plan, exact, plain) <= room;
        double least = fits && plain ? 0 : ceiling(leg, travel.gaps) / (LARGEST_SUM / 2);
        exactPrices = least <= (double) exact;
        step = exactPrices ? exact : (long) Math.ceil(least);
        perTask = Math.min(needed(plan, step, plain), room);
    }

    /** In parts, the most that the problem reckons with for its routes. A missing road outlasts any route there. */
    private double ceiling(Usage leg, boolean gaps) {
        double legs = (double) jobs.size() + 2.0 * request.vehicles.size() + 2;
        double slowest = Math.max(100, dearest(VroomVehicle::pace)) / 100;
        double longest = (gaps ? legs : 1) * (slowest * leg.seconds + leg.work + 1) + 2 * leg.work;
        Usage most = new Usage(paced ? leg.seconds : longest, leg.metres, leg.costs, longest);
        return 2 * legs * price(most, 1) + request.vehicles.size() * dearest(this::fixed);
    }

    /** The largest penalty for a task that does not overflow. */
    private double room() {
        DoubleSummaryStatistics shares = jobs.stream().mapToDouble(this::share).summaryStatistics();
        return Math.ceil(Math.min(LARGEST_PENALTY / shares.getMax(), LARGEST_SUM / shares.getSum())) - 1;
    }

    /** The least penalty for a task that outweighs any cost. Shipments alone are left out two tasks at a time. */
    private double needed(Usage plan, long unit, boolean plain) {
        double most = price(plan, unit);
        if (!plain) {
            most = Math.min(
                            plan.seconds * dearest(one -> perSecond(one) / unit),
                            total(one -> driving(one, plan.seconds) * (double) Math.floorDiv(perSecond(one), unit)))
                    + Math.min(
                            plan.metres * dearest(one -> perMetre(one) / unit),
                            total(one -> Math.min(plan.metres, VroomValues.closing(one.maxDistance()))
                                    * (double) Math.floorDiv(perMetre(one), unit)))
                    + plan.costs * dearest(one -> perCost(one) / unit)
                    + Math.min(
                            plan.work * dearest(one -> work(one) / unit),
                            total(one -> Math.min(plan.work, hours(one)) * (double) Math.floorDiv(work(one), unit)));
        }
        most += total(one -> (double) Math.floorDiv(fixed(one), unit));
        return 1 + Math.floor(jobs.stream().anyMatch(VroomJob::isSingle) ? most : most / 2);
    }

    /** At the dearest rates, in units of so many parts. */
    private double price(Usage usage, long unit) {
        return usage.seconds * dearest(one -> perSecond(one) / unit)
                + usage.metres * dearest(one -> perMetre(one) / unit)
                + usage.costs * dearest(one -> perCost(one) / unit)
                + usage.work * dearest(one -> work(one) / unit);
    }

    /** The most seconds of the matrix that the vehicle can drive. */
    private static double driving(VroomVehicle vehicle, double most) {
        double clock = Math.min(hours(vehicle), VroomValues.closing(vehicle.maxTravel()));
        return Math.min(most, Math.ceil(100 * clock / (double) vehicle.pace()));
    }

    private static double hours(VroomVehicle vehicle) {
        return VroomValues.closing(vehicle.shift()[1]) - (double) vehicle.shift()[0];
    }

    private double dearest(ToLongFunction<VroomVehicle> price) {
        return (double) request.vehicles.stream().mapToLong(price).max().orElseThrow();
    }

    private double total(ToDoubleFunction<VroomVehicle> cost) {
        return request.vehicles.stream().mapToDouble(cost).sum();
    }

    private long fixed(VroomVehicle vehicle) {
        return VroomPrices.PARTS * vehicle.prices().fixed();
    }

    private long perSecond(VroomVehicle vehicle) {
        return request.travel(vehicle).hasCosts() ? 0 : vehicle.prices().perSecond();
    }

    private long perMetre(VroomVehicle vehicle) {
        return request.travel(vehicle).hasCosts() ? 0 : vehicle.prices().perMetre();
    }

    private long perCost(VroomVehicle vehicle) {
        return request.travel(vehicle).hasCosts() ? VroomPrices.PARTS : 0;
    }

    private long work(VroomVehicle vehicle) {
        return vehicle.prices().perTaskSecond();
    }

    /** The vehicle with the given one's prices. A toll is paid on the matrix of costs, or else on that of the times. */
    Vehicle price(VroomVehicle given, Vehicle vehicle) {
        long travel = perSecond(given) / step;
        long toll = perCost(given) / step + (paced ? travel : 0);
        long fixed = fixed(given) / step;
        long distance = perMetre(given) / step;
        long work = work(given) / ticks / step;
        return vehicle.fixedCost((double) fixed / (double) ticks)
                .travelCost(paced ? 0 : (double) travel)
                .tollCost((double) toll / (double) ticks)
                .distanceCost((double) distance / (double) ticks)
                .workCost((double) work);
    }

    private double share(VroomJob job) {
        long steps = job.priority() / priorityStep;
        return (double) (1 + perPriority * steps);
    }

    /** In the one sum. */
    double penalty(VroomJob job) {
        return perTask * share(job) / (double) ticks;
    }

    /** Whether no price was rounded. */
    boolean ranksExactly() {
        return exactPrices;
    }

    /** The least cost that a reply can give for a plan whose value is at least this. */
    long leastCost(BigDecimal bound) {
        BigDecimal routes = bound.multiply(BigDecimal.valueOf(ticks));
        return rounding.leastReported(routes.multiply(BigDecimal.valueOf(step)))
                .max(BigDecimal.ZERO)
                .divide(BigDecimal.valueOf(VroomPrices.PARTS), 0, RoundingMode.CEILING)
                .longValue();
    }

    void explain(ProblemBuilder builder) {
        long unit = step * ticks;
        long common = VroomValues.divisor(LongStream.of(unit, 100));
        builder.remark("This is a VROOM request, in seconds. The value is its cost"
                + (unit == VroomPrices.PARTS ? "" : " times " + VroomPrices.PARTS / common + "/" + unit / common)
                + ".");
        if (!exactPrices) {
            builder.warn(
                    "With so many tasks and such \"costs\", 64 bits cannot hold the prices exactly. The reply's bound"
                            + " holds, but it is never \"optimal\", whatever a result says. Rounder costs avoid that.");
        }
    }
}
