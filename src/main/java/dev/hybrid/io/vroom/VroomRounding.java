package dev.hybrid.io.vroom;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.stream.LongStream;

/** How far the cost that VROOM reports for a plan can lie below the one that ranks it. All is in parts of a unit. */
final class VroomRounding {
    private static final MathContext DOWN = new MathContext(30, RoundingMode.FLOOR);

    private final VroomRequest request;

    VroomRounding(VroomRequest request) {
        this.request = request;
    }

    /** No plan that is ranked at this cost or more reports less. */
    BigDecimal leastReported(BigDecimal ranked) {
        BigDecimal share = BigDecimal.ONE;
        long perWait = 0;
        for (VroomVehicle vehicle : request.vehicles) {
            VroomPrices prices = vehicle.prices();
            if (isRepriced(vehicle)) {
                BigDecimal reported = BigDecimal.valueOf(vehicle.pace() * prices.perHour());
                share = share.min(reported.divide(BigDecimal.valueOf(prices.perSecond()), DOWN));
                perWait = Math.max(perWait, 100 * prices.perHour());
            }
        }
        BigDecimal perRoute = request.vehicles.stream()
                .map(this::mostRoundedOff)
                .sorted(Comparator.reverseOrder())
                .limit(request.jobs.size())
                .map(BigDecimal::valueOf)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        long waits = request.jobs.values().stream().filter(VroomJob::hasWindow).count();
        return ranked.multiply(share).subtract(perRoute).subtract(BigDecimal.valueOf(perWait * waits));
    }

    /**
     * Whether its reported cost comes from its reported duration, which a speed factor scales by a coarser number than
     * the price. That duration also loses a fraction of a second at each wait, and at the end.
     */
    private boolean isRepriced(VroomVehicle vehicle) {
        return request.timed
                && vehicle.isPaced()
                && vehicle.prices().perSecond() > 0
                && !request.travel(vehicle).hasCosts();
    }

    private long mostRoundedOff(VroomVehicle vehicle) {
        VroomPrices prices = vehicle.prices();
        long carry = request.timed ? VroomPrices.PARTS / 2 : 0;
        long work = mostRoundedOff(0, LongStream.of(prices.perTaskSecond()));
        if (isRepriced(vehicle)) {
            return work + carry + 100 * prices.perHour() * (1 + vehicle.breaks().size());
        }
        return request.travel(vehicle).hasCosts()
                ? work
                : work + mostRoundedOff(carry, LongStream.of(prices.perSecond(), prices.perMetre()));
    }

    /** The largest remainder that is rounded down. Remainders are multiples of what divides the prices and the unit. */
    private static long mostRoundedOff(long carry, LongStream prices) {
        long grain = VroomValues.divisor(LongStream.concat(prices, LongStream.of(VroomPrices.PARTS)));
        return (VroomPrices.PARTS - carry - 1) / grain * grain;
    }
}
