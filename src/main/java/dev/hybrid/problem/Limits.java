package dev.hybrid.problem;

/**
 * The limits of a problem in ticks, and the sizes that its sums can reach. Making them rules out overflow.
 *
 * @param capacity the largest of any vehicle
 * @param delayBudget 0 if no delay can matter, and never more than all legs of a route could use
 * @param longestLeg no leg takes longer
 * @param noRoad the travel time of a leg without a road. It is past the length limit, which is how all engines avoid it
 * @param horizon no route that leaves at time 0 ends later, even with delays
 */
record Limits(long capacity, long maxLength, long delayBudget, long longestLeg, long horizon, long noRoad) {
    static Limits of(StopTable table, Fleet fleet, Rules rules, Travel travel, Delays delays) {
        int legs = table.end;
        long idle = table.lastOpening + table.longestBreak;
        Unit time = table.time;
        long longestTravel = time.up(Math.min(travel.ceiling(), Double.MAX_VALUE), "The longest distance");
        double delay = rules.delayBudget() > 0 ? delays.ceiling(travel.ceiling()) : 0;
        long longestDelay = delay == 0 ? 0 : 1 + time.up(delay, "The longest delay");
        long longestLeg = longestTravel + largest(table.service);
        double latest = idle + (double) (longestLeg + longestDelay) * legs;
        double weights = sum(table.weight) + (double) table.weight[legs] * (Math.min(rules.vehicles(), legs) - 1);
        if (latest * Math.max(weights, 2.0 * legs) >= Problem.UNLIMITED
                || Math.max(sum(table.demand), sum(table.prize)) >= Problem.UNLIMITED) {
            throw new InputException("The values would overflow 64-bit arithmetic: " + legs
                    + " stops, distances of up to " + time.format(longestTravel) + " and steps of "
                    + new Unit(time.perUnit() * table.importance.perUnit()).format(1)
                    + ". Use larger units, smaller weights or --rounding nearest.");
        }
        boolean unlimited = rules.delayBudget() * (double) time.perUnit() >= (double) longestDelay * legs;
        long budget = unlimited ? longestDelay * legs : time.down(rules.delayBudget(), "The delay budget");
        long noRoad = time.nearest(travel.noRoad(), "The longest route");
        return new Limits(
                table.load.up(fleet.each(Fleet.Member::capacity).max().orElseThrow(), "The capacity"),
                Math.min(
                        time.up(rules.maxLength(), "The length limit"),
                        noRoad == Problem.UNLIMITED ? noRoad : noRoad - 1),
                budget,
                longestLeg,
                idle + longestLeg * legs + budget,
                noRoad);
    }

    private static long largest(long[] values) {
        long largest = 0;
        for (long value : values) {
            largest = Math.max(largest, value);
        }
        return largest;
    }

    private static double sum(long[] values) {
        double sum = 0;
        for (long value : values) {
            sum += (double) value;
        }
        return sum;
    }
}
