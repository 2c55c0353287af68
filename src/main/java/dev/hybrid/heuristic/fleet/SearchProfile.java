package dev.hybrid.heuristic.fleet;

import dev.hybrid.model.Criterion;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import java.util.stream.IntStream;

/**
 * The search's settings for one kind of problem, from factorial trials on the public sets.
 *
 * @param hot the heat at which an attempt begins, and {@code cold} that at which it ends
 * @param removed the mean number of customers removed in a step, in strings of up to {@code longestString}
 * @param near how many neighbours an insertion looks beside; of the first {@code thorough} it scans the whole route
 * @param polished how many of the inserted customers then try an exchange of tails
 * @param lateCharge what being late at all costs, in typical legs of lateness
 */
record SearchProfile(
        double hot,
        double cold,
        double removed,
        int longestString,
        int near,
        int thorough,
        int polished,
        double lateCharge) {
    /** Past so many prizes, which region to serve matters more than the last stop that fits. */
    private static final int FEW_PRIZES = 120;

    /** Routes that hold more customers than this take larger steps to reshape. */
    private static final int LONG_ROUTE = 18;

    static SearchProfile of(ProblemData problem, Traits traits, Aim aim) {
        if (aim == Aim.SERVING) {
            return new SearchProfile(0.1, 0.002, 8, 10, 20, 4, 2, 0);
        }
        if (problem.objective().earnsPrizes()) {
            return problem.customers() > FEW_PRIZES
                    ? new SearchProfile(1.4, 0.06, 6, 10, 15, 0, 2, 0)
                    : new SearchProfile(0.8, 0.015, 6, 10, 15, 0, 2, 0);
        }
        if (traits.hasShipments) {
            // Among unlike vehicles, a shipment's best route is often not that of a near neighbour.
            return problem.types().size() > 1
                    ? new SearchProfile(20, 0.5, 7, 7, 30, 12, 2, 0.3)
                    : new SearchProfile(5, 0.1, 7, 7, 12, 12, 2, 0.3);
        }
        if (problem.vehicles() == 1 || problem.objective().isBottleneck()) {
            return new SearchProfile(1, 0.02, 10, 10, 40, 40, 3, 0);
        }
        if (problem.objective() == Criterion.LATENCY) {
            return new SearchProfile(2, 0.03, 10, problem.has(Feature.WINDOWS) ? 10 : 5, 15, 4, 2, 0);
        }
        if (problem.has(Feature.OPTIONAL_STOPS) && aim != Aim.ROUTING_ALL) {
            return new SearchProfile(2, 0.03, 10, 10, 40, 10, 3, 0.2);
        }
        if (problem.types().size() > 1) {
            return new SearchProfile(3.5, 0.07, 10, problem.has(Feature.WINDOWS) ? 8 : 5, 30, 5, 3, 0.2);
        }
        if (problem.has(Feature.WINDOWS)) {
            return new SearchProfile(5, 0.06, 12, 7, 25, 2, 3, 0.3);
        }
        double load = IntStream.range(1, problem.end())
                .mapToDouble(problem::demand)
                .average()
                .orElse(0);
        return (double) problem.capacity() > LONG_ROUTE * load
                ? new SearchProfile(3.5, 0.04, 12, 5, 12, 0, 1, 0)
                : new SearchProfile(2.5, 0.04, 9, 5, 15, 0, 1, 0);
    }
}
