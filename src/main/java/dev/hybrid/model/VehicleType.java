package dev.hybrid.model;

import java.util.BitSet;
import java.util.List;

/**
 * Vehicles that differ in nothing but their names. Like vehicles are a fleet of one type. Nobody changes its arrays.
 *
 * @param start the number of the place where they start, like {@code end}
 * @param returns if false, the end is a place at no distance from any other
 * @param capacity by dimension
 * @param breaks in the order in which they are taken
 * @param reloads the numbers of the places where they may unload and load again
 * @param firstStops the customers with which the route begins
 * @param barred the customers that they may not serve
 * @param vehicles the numbers of those that a plan can use, which are no more than there are customers
 */
public record VehicleType(
        Profile profile,
        ServiceTimes times,
        int start,
        int end,
        boolean returns,
        Shift shift,
        long[] capacity,
        RouteLimits limits,
        Costs costs,
        List<BreakRule> breaks,
        int[] reloads,
        int[] firstStops,
        BitSet barred,
        int[] vehicles) {
    public int count() {
        return vehicles.length;
    }

    public boolean serves(int customer) {
        return !barred.get(customer);
    }

    public VehicleType at(Costs prices) {
        return new VehicleType(
                profile,
                times,
                start,
                end,
                returns,
                shift,
                capacity,
                limits,
                prices,
                breaks,
                reloads,
                firstStops,
                barred,
                vehicles);
    }

    public VehicleType withoutBreaks() {
        return withoutBreaks(shift, limits);
    }

    /** Without breaks, and free to work for as long as it takes. */
    public VehicleType tireless() {
        long none = ProblemData.UNLIMITED;
        return withoutBreaks(
                new Shift(shift.open(), none, shift.endOpens()),
                new RouteLimits(none, limits.length(), limits.travel(), limits.distance(), limits.stops()));
    }

    private VehicleType withoutBreaks(Shift hours, RouteLimits most) {
        return new VehicleType(
                profile,
                times,
                start,
                end,
                returns,
                hours,
                capacity,
                most,
                costs,
                List.of(),
                reloads,
                firstStops,
                barred,
                vehicles);
    }

    public boolean reloadsAt(int place) {
        for (int reload : reloads) {
            if (reload == place) {
                return true;
            }
        }
        return false;
    }
}
