package dev.hybrid.model;

/**
 * What the stops add to a plan's cost, in the ticks of the objective. Vehicles have their own {@link Costs}.
 *
 * @param ceiling under an objective that adds up over the routes, no plan costs more
 */
public record Tariff(long[] weights, long[] prizes, long[] latePrices, long[] penalties, long ceiling) {
    /** The late price of a stop whose closing time is hard. */
    public static final long HARD = -1;

    /** The cost of each tick until service starts at a customer, or, at {@link ProblemData#end}, until a route ends. */
    public long weight(int stop) {
        return weights[stop];
    }

    public long prize(int stop) {
        return prizes[stop];
    }

    /** The cost of each tick past the last closing time, or {@link #HARD}. */
    public long latePrice(int stop) {
        return latePrices[stop];
    }

    /** The cost of leaving an optional customer out. A shipment that is left out costs that of both its stops. */
    public long penalty(int stop) {
        return penalties[stop];
    }
}
