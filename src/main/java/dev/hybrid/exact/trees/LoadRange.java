package dev.hybrid.exact.trees;

import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;

/**
 * What a vehicle can carry on a leg, in grains. A load f counts as 2f - Q, so that a route and its reverse have the
 * same price. All is 0 if the capacity cannot bind.
 */
final class LoadRange {
    /** A vehicle holds at most this many grains, which leaves a grain's price enough digits. */
    private static final long MAX_GRAINS = 100_000;

    final long grain;

    private final long capacity;
    private final long[] drops;

    LoadRange(ProblemData problem) {
        boolean binds = problem.has(Feature.CAPACITY);
        grain = binds ? 1 + problem.capacity() / MAX_GRAINS : 1;
        capacity = binds ? problem.capacity() / grain : 0;
        drops = new long[problem.end() + 1];
        for (int customer = 1; customer < problem.end(); customer++) {
            // A customer whose demand is above the capacity has no legs at all.
            drops[customer] = 2 * Math.min(capacity, problem.demand(customer) / grain);
        }
    }

    boolean binds() {
        return capacity > 0;
    }

    long drop(int stop) {
        return drops[stop];
    }

    long fullest(int from) {
        return capacity - drops[from];
    }

    long emptiest(int to) {
        return drops[to] - capacity;
    }

    /** The least that the load on this leg adds, if the potential falls by this much along it. */
    long price(int from, int to, long fall) {
        return fall * (fall < 0 ? fullest(from) : emptiest(to));
    }

    double share(long load) {
        return binds() ? (double) load / (double) capacity : 0;
    }

    long perGrain(long perVehicle) {
        return binds() ? perVehicle / capacity : 0;
    }
}
