package dev.hybrid.result;

import dev.hybrid.problem.Internal;

/**
 * How much of the day a plan serves. Both stops of a shipment count.
 *
 * @param stops those that the plan serves
 * @param of all that there are to serve
 * @param most it is proven that no plan serves more, whatever their priority
 */
public record Served(int stops, int of, int most) {
    @Internal
    public Served {}
}
