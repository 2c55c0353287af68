package dev.hybrid.io.vroom;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** One timed route with the seconds, the loads and the cost that VROOM reports for it. */
final class VroomRoute {
    /**
     * One entry of the reply's steps.
     *
     * @param travel the seconds driven so far, like {@code metres}
     */
    record Step(
            String type,
            @Nullable VroomJob job,
            @Nullable VroomBreak rest,
            @Nullable VroomLocation location,
            long arrival,
            long waiting,
            long setup,
            long service,
            long travel,
            double metres,
            long[] load) {}

    final VroomLegs legs;
    final List<Step> steps = new ArrayList<>();

    /** Whether the cost of travel comes from the reported totals. */
    private final boolean repriced;

    /** Each time is cut to whole seconds, and the travel is what lies between those. */
    VroomRoute(VroomLegs legs, List<VroomClock.Call> calls, boolean repriced) {
        this.legs = legs;
        this.repriced = repriced;
        long time = calls.get(0).begin();
        steps.add(new Step(VroomStep.START, null, null, legs.course.get(0), time / 100, 0, 0, 0, 0, 0, legs.loads[0]));
        long travel = 0;
        long onLeg = 0;
        double behind = 0;
        for (VroomClock.Call call : calls.subList(1, calls.size())) {
            int leg = call.leg();
            VroomBreak rest = call.rest();
            VroomJob job = rest == null && leg < legs.jobs.size() ? legs.jobs.get(leg) : null;
            long arrival = (time + call.travel()) / 100;
            travel += arrival - time / 100;
            onLeg = rest == null ? 0 : onLeg + call.travel();
            behind += rest == null ? legs.metres[leg] : 0;
            Step step = new Step(
                    rest != null ? VroomStep.BREAK : job != null ? job.type() : VroomStep.END,
                    job,
                    rest,
                    rest == null ? legs.course.get(leg + 1) : null,
                    arrival,
                    call.begin() / 100 - arrival,
                    job == null ? 0 : legs.setup(leg),
                    job != null ? legs.service(leg) : rest != null ? rest.length() : 0,
                    travel,
                    behind + (onLeg == 0 ? 0 : legs.metres[leg] * (double) onLeg / (double) legs.travel(leg)),
                    legs.loads[job == null ? leg : leg + 1]);
            steps.add(step);
            time = call.begin() + 100 * (step.setup + step.service);
        }
    }

    long sum(ToLongFunction<Step> quantity) {
        return steps.stream().mapToLong(quantity).sum();
    }

    long travel() {
        return steps.get(steps.size() - 1).travel;
    }

    /** Whole, or infinite if a leg's distance is missing. */
    double metres() {
        return Math.floor(steps.get(steps.size() - 1).metres + 0.5);
    }

    long cost() {
        return cost(sum(step -> step.setup + step.service));
    }

    /** Without what VROOM adds for the time of breaks, which it does not count when it ranks plans. */
    long rankedCost() {
        return cost(sum(step -> step.job == null ? 0 : step.setup + step.service));
    }

    private long cost(long work) {
        VroomPrices prices = legs.vehicle.prices();
        return prices.fixed() + travelCost(prices) + whole(product(work, prices.perTaskSecond()));
    }

    private long travelCost(VroomPrices prices) {
        if (legs.profile.hasCosts()) {
            return (long) Arrays.stream(legs.costs).sum();
        }
        BigInteger distance = product((long) metres(), prices.perMetre());
        return whole(
                repriced
                        ? product(travel(), 100 * prices.perHour())
                                .add(distance)
                                .add(BigInteger.valueOf(VroomPrices.PARTS / 2))
                        : product((long) Arrays.stream(legs.seconds).sum(), prices.perSecond())
                                .add(distance));
    }

    private static BigInteger product(long amount, long price) {
        return BigInteger.valueOf(amount).multiply(BigInteger.valueOf(price));
    }

    private static long whole(BigInteger parts) {
        return parts.divide(BigInteger.valueOf(VroomPrices.PARTS)).longValue();
    }
}
