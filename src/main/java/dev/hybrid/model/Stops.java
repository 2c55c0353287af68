package dev.hybrid.model;

/**
 * The stops' own quantities, by the numbers of {@link ProblemData}. Nobody changes the arrays.
 *
 * @param windows each window's opening and closing time, in order
 * @param deliveries by dimension, then by stop: what is brought from the start or from the last reload
 * @param pickups the same for what is collected, and carried to the end or to the next reload
 * @param releases the trip that serves the stop is not loaded before this time
 * @param weights in their own ticks, like {@code prizes}; the {@link Tariff} has both in those of the objective
 */
public record Stops(
        long[][] windows, long[][] deliveries, long[][] pickups, long[] releases, long[] weights, long[] prizes) {}
