package dev.hybrid.problem;

import dev.hybrid.model.ProblemData;
import java.util.Arrays;

/**
 * The limits of a problem in ticks, and the sizes that its sums can reach. Making them rules out overflow.
 *
 * @param delayBudget 0 if no delay can matter, and never more than all legs of a route could use
 * @param legs no route has more
 * @param longestLeg no leg takes longer, with its service and setup
 * @param horizon no route that leaves as early as it may ends later, even with delays
 * @param noRoad the travel time of a leg without a road. It is past the length limit, which is how all engines avoid it
 * @param longestDistance no leg has more, like {@code longestToll}; -1 if distances are too large to add up
 */
record Limits(
        long maxLength,
        long delayBudget,
        int legs,
        long longestLeg,
        long horizon,
        long noRoad,
        long longestDistance,
        long longestToll) {
    static Limits of(StopTable table, Fleet fleet, Rules rules, Profiles profiles, Delays delays) {
        int legs = fleet.reloads().isEmpty() ? table.end : Math.max(table.end, 2 * (table.end - 1));
        Unit time = table.time;
        long longestTravel = time.up(Math.min(profiles.ceiling(), Double.MAX_VALUE), "The longest distance");
        double delay = rules.delayBudget() > 0 ? delays.ceiling(profiles.ceiling()) : 0;
        long longestDelay = delay == 0 ? 0 : 1 + time.up(delay, "The longest delay");
        long longestLeg = longestTravel + longestWork(table);
        long idle = table.lastOpening + table.longestRest;
        double latest = idle + (double) (longestLeg + longestDelay) * legs;
        double weights =
                sum(table.weight) + (double) table.weight[table.end] * (Math.min(rules.vehicles(), table.end) - 1);
        if (latest * Math.max(weights, 2.0 * legs) >= ProblemData.UNLIMITED
                || Math.max(table.loads.most(), sum(table.prize)) >= ProblemData.UNLIMITED) {
            throw new InputException("The values would overflow 64-bit arithmetic: " + table.end
                    + " stops, distances of up to " + time.format(longestTravel) + " and steps of "
                    + new Unit(time.perUnit() * table.importance.perUnit()).format(1)
                    + ". Use larger units, smaller weights or --rounding nearest.");
        }
        boolean unlimited = rules.delayBudget() * (double) time.perUnit() >= (double) longestDelay * legs;
        long budget = unlimited ? longestDelay * legs : time.down(rules.delayBudget(), "The delay budget");
        long noRoad = time.nearest(profiles.noRoad(), "The longest route");
        long longestDistance = longest(profiles.longest(Profiles.Sources::distances), table.units.distance, legs);
        long longestToll = longest(profiles.longest(Profiles.Sources::tolls), table.units.toll, legs);
        if (longestToll < 0
                || (longestDistance < 0 && fleet.members().stream().anyMatch(Fleet.Member::countsDistance))) {
            throw new InputException("The " + (longestToll < 0 ? "prices of the legs" : "distances")
                    + " would overflow 64-bit arithmetic. Use a larger unit or fewer decimals.");
        }
        return new Limits(
                Math.min(
                        time.up(rules.maxLength(), "The length limit"),
                        noRoad == ProblemData.UNLIMITED ? noRoad : noRoad - 1),
                budget,
                legs,
                longestLeg,
                idle + longestLeg * legs + budget,
                noRoad,
                longestDistance,
                longestToll);
    }

    boolean measuresDistance() {
        return longestDistance >= 0;
    }

    /** A leg may hold one stop's service and the next one's setup. */
    private static long longestWork(StopTable table) {
        long service = Arrays.stream(table.service).max().orElseThrow();
        double handled = table.stops.stream()
                .filter(stop -> stop.handling().takesTime())
                .mapToDouble(stop -> stop.handling().longest(stop.service()))
                .max()
                .orElse(0);
        long most = table.time.up(handled, "The longest setup and service");
        return Math.max(service, most) + most;
    }

    /** In ticks, or -1 if the legs of a plan could overflow. */
    private static long longest(double most, Precision precision, int legs) {
        double ticks = Math.ceil(most * (double) precision.unit().perUnit());
        return ticks < Unit.MAX_TICKS && 2 * ticks * legs < ProblemData.UNLIMITED ? (long) ticks : -1;
    }

    private static double sum(long[] values) {
        double sum = 0;
        for (long value : values) {
            sum += (double) value;
        }
        return sum;
    }
}
