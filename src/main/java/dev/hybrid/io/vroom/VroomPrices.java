package dev.hybrid.io.vroom;

import dev.hybrid.io.text.Json;

/**
 * A vehicle's costs. VROOM compares plans in {@link #PARTS} of a unit of cost, in which every price is whole.
 *
 * @param perSecond the parts for each second of the matrix, before the speed factor scales it
 */
record VroomPrices(long fixed, long perHour, long perKilometre, long perTaskHour, long perSecond) {
    static final long HOUR = 3600;
    static final long PARTS = 100 * HOUR;

    static VroomPrices read(Json costs, double speedFactor, VroomKeys keys) {
        keys.check(costs, VroomKeys.Owner.COSTS);
        long perHour = VroomValues.count(costs, "per_hour", HOUR);
        return new VroomPrices(
                VroomValues.count(costs, "fixed", 0),
                perHour,
                VroomValues.count(costs, "per_km", 0),
                VroomValues.count(costs, "per_task_hour", 0),
                Math.round(100 / speedFactor * (double) perHour));
    }

    /** In parts, like {@link #perTaskSecond}. */
    long perMetre() {
        return perKilometre * (PARTS / 1000);
    }

    long perTaskSecond() {
        return perTaskHour * (PARTS / HOUR);
    }
}
