package dev.hybrid.io.vroom;

import dev.hybrid.io.text.Json;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.LongStream;

/**
 * VROOM's three aims as one sum: the most priority, then the most jobs, then the least cost. Leaving out a job costs
 * more than any routes can, and a step of priority more than all jobs.
 */
final class VroomAims {
    /** Penalties stay exact below the first, and their sum within the provers' arithmetic below the second. */
    private static final double LARGEST_PENALTY = 1e15;

    private static final double LARGEST_SUM = 0x1p58;

    /** One unit of the sum is this many 3600ths of a unit of VROOM's cost, so that all prices are whole. */
    private final long step;

    /** What is added to a route's cost, in 3600ths, before it is rounded down. */
    private final long carry;

    /** The most that a plan's cost falls when each route's is rounded, in 3600ths. */
    final long rounding;

    private final long priorityStep;
    private final double perJob;
    private final double perPriority;

    /** No plan travels for more than these seconds. */
    VroomAims(Json root, List<VroomJob> jobs, List<VroomVehicle> vehicles, double mostTravel) {
        step = divisor(vehicles.stream()
                .flatMapToLong(vehicle -> LongStream.of(vehicle.perHour(), VroomVehicle.HOUR * vehicle.fixed())));
        // VROOM rounds half up, but down if the request has no window and no break.
        boolean timed = jobs.stream().anyMatch(VroomJob::hasWindow)
                || vehicles.stream().anyMatch(VroomVehicle::hasWindowOrBreak);
        carry = timed ? VroomVehicle.HOUR / 2 : 0;
        rounding = vehicles.stream()
                .map(this::mostRoundedOff)
                .sorted(Comparator.reverseOrder())
                .limit(jobs.size())
                .mapToLong(Long::longValue)
                .sum();
        priorityStep = divisor(jobs.stream().mapToLong(VroomJob::priority));
        perJob = 1
                + vehicles.stream().mapToDouble(this::fixed).sum()
                + mostTravel * vehicles.stream().mapToDouble(this::rate).max().orElseThrow();
        boolean ranked = jobs.stream().mapToLong(VroomJob::priority).distinct().count() > 1;
        perPriority = ranked ? perJob * (jobs.size() + 1) : 0;
        DoubleSummaryStatistics penalties =
                jobs.stream().mapToDouble(this::penalty).summaryStatistics();
        if (penalties.getMax() >= LARGEST_PENALTY || penalties.getSum() >= LARGEST_SUM) {
            throw root.error("so many jobs with such priorities and costs would overflow 64-bit arithmetic."
                    + " Use fewer steps of \"priority\", or rounder \"costs\".");
        }
    }

    private static long divisor(LongStream numbers) {
        return Math.max(
                1,
                numbers.mapToObj(BigInteger::valueOf)
                        .reduce(BigInteger.ZERO, BigInteger::gcd)
                        .longValue());
    }

    /** The largest remainder that is rounded down. Remainders are multiples of what divides the price and the hour. */
    private long mostRoundedOff(VroomVehicle vehicle) {
        long grain = divisor(LongStream.of(vehicle.perHour(), VroomVehicle.HOUR));
        return (VroomVehicle.HOUR - carry - 1) / grain * grain;
    }

    /** The cost of a route with these seconds of travel, as VROOM reports it. */
    long cost(VroomVehicle vehicle, long travel) {
        return vehicle.fixed()
                + travel / VroomVehicle.HOUR * vehicle.perHour()
                + (travel % VroomVehicle.HOUR * vehicle.perHour() + carry) / VroomVehicle.HOUR;
    }

    double fixed(VroomVehicle vehicle) {
        return (double) (VroomVehicle.HOUR * vehicle.fixed()) / (double) step;
    }

    double rate(VroomVehicle vehicle) {
        return (double) vehicle.perHour() / (double) step;
    }

    double penalty(VroomJob job) {
        return perJob + perPriority * ((double) job.priority() / (double) priorityStep);
    }

    /** From a bound on the sum: the least cost of a plan as good by priority and jobs as one without these. */
    long leastCost(BigDecimal bound, List<VroomJob> unassigned) {
        BigDecimal forgone = unassigned.stream()
                .map(job -> BigDecimal.valueOf((long) penalty(job)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return bound.subtract(forgone)
                .multiply(BigDecimal.valueOf(step))
                .subtract(BigDecimal.valueOf(rounding))
                .max(BigDecimal.ZERO)
                .divide(BigDecimal.valueOf(VroomVehicle.HOUR), 0, RoundingMode.CEILING)
                .longValue();
    }

    String remark() {
        return "This is a VROOM request, in seconds. The value is its cost"
                + (step == VroomVehicle.HOUR ? "" : " times " + VroomVehicle.HOUR + "/" + step)
                + ", plus a penalty for each unassigned job that outweighs any cost.";
    }
}
