package dev.hybrid.heuristic.fleet;

import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;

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
    static SearchProfile of(Problem problem) {
        if (problem.objective().earnsPrizes()) {
            return new SearchProfile(1.4, 0.07, 6, 10, 15, 0, 2, 0);
        }
        if (problem.vehicles() == 1 || problem.objective().isBottleneck()) {
            return new SearchProfile(1, 0.02, 10, 10, 40, 40, 3, 0);
        }
        if (problem.objective() == Objective.LATENCY) {
            return new SearchProfile(2, 0.03, 10, problem.hasWindows() ? 10 : 5, 15, 4, 2, 0);
        }
        if (problem.roster().types().size() > 1) {
            return new SearchProfile(3.5, 0.07, 10, problem.hasWindows() ? 8 : 5, 30, 5, 3, 0.2);
        }
        return problem.hasWindows()
                ? new SearchProfile(5, 0.06, 12, 7, 25, 2, 3, 0.3)
                : new SearchProfile(2.5, 0.04, 9, 5, 15, 0, 1, 0);
    }
}
