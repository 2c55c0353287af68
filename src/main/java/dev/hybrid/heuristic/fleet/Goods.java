package dev.hybrid.heuristic.fleet;

import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Request;
import java.util.Arrays;

/** The stops' loads in flat arrays, at {@code stop * dimensions + dimension}. Other places than customers have none. */
final class Goods {
    final int dimensions;
    final boolean hasShipments;

    /** What is loaded for the stop when its trip begins. */
    final long[] brought;

    /** What the stop adds to the load in all, and what a shipment does of that. */
    final long[] change;

    final long[] shipped;

    /** By stop alone. */
    final long[] releases;

    /** What a tick of each dimension counts as, so that typical loads weigh alike. The least is 1. */
    final double[] weights;

    /** A customer's mean load at those weights; at least one tick. */
    final double typicalLoad;

    Goods(ProblemData problem) {
        dimensions = problem.dimensions();
        hasShipments = problem.requests().stream().anyMatch(Request::isShipment);
        brought = new long[problem.places() * dimensions];
        change = new long[brought.length];
        shipped = new long[brought.length];
        releases = new long[problem.places()];
        double[] sums = new double[dimensions];
        for (int stop = 1; stop < problem.end(); stop++) {
            releases[stop] = problem.release(stop);
            for (int dimension = 0; dimension < dimensions; dimension++) {
                int entry = stop * dimensions + dimension;
                brought[entry] = problem.delivery(stop, dimension);
                shipped[entry] = problem.shipped(stop, dimension);
                change[entry] = problem.pickup(stop, dimension) + shipped[entry] - brought[entry];
                sums[dimension] += (double) amount(entry);
            }
        }
        double[] means = Arrays.stream(sums)
                .map(sum -> Math.max(1, sum / problem.customers()))
                .toArray();
        typicalLoad = Arrays.stream(means).max().orElseThrow();
        weights = Arrays.stream(means).map(mean -> typicalLoad / mean).toArray();
    }

    /** The room that the customer's goods take up, over all dimensions. */
    double bulk(int stop) {
        double bulk = 0;
        for (int dimension = 0; dimension < dimensions; dimension++) {
            bulk += weights[dimension] * (double) amount(stop * dimensions + dimension);
        }
        return bulk;
    }

    private long amount(int entry) {
        return Math.max(Math.abs(shipped[entry]), brought[entry] + Math.max(0, change[entry]));
    }
}
