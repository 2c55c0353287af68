package dev.hybrid.problem;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Vehicles that differ in nothing but their names, in ticks. A limit that does not exist is {@link Problem#UNLIMITED}.
 *
 * @param start the number of the place where they start, like {@code end}
 * @param returns if false, the end is a place at no distance from any other
 * @param rate the cost of a tick of travel
 * @param barred the customers for whom they lack a skill; never changed
 */
@Internal
public record VehicleType(
        int start,
        int end,
        boolean returns,
        long open,
        long close,
        long capacity,
        long maxDuration,
        long fixed,
        long rate,
        @Nullable Rest rest,
        BitSet barred) {
    /**
     * A break.
     *
     * @param close it is taken on a leg that begins by this time, and is not due on a route that ends by then
     * @param lapse nor is it due on one that starts at this time or later. It is rounded down, unlike the close
     */
    public record Rest(long open, long close, long lapse, long length) {}

    public boolean serves(int customer) {
        return !barred.get(customer);
    }

    public VehicleType withoutBreak() {
        return new VehicleType(start, end, returns, open, close, capacity, maxDuration, fixed, rate, null, barred);
    }

    /** Without a break, and free to work for as long as it takes. */
    public VehicleType tireless() {
        long none = Problem.UNLIMITED;
        return new VehicleType(start, end, returns, open, none, capacity, none, fixed, rate, null, barred);
    }
}
