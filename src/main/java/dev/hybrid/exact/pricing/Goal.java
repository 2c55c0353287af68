package dev.hybrid.exact.pricing;

import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.problem.Plan;

/** What a tree search works towards, in the costs of its {@link RoutingModel}. */
interface Goal {
    /** The cost that a plan must be below to matter. It never rises. */
    long cutoff();

    /** Whether to go on. It is cheap. */
    boolean proceed();

    /** Tells of a plan of the relaxation, which may well be infeasible. */
    void suggest(Plan plan);

    /** Tells that some node's bound has risen. */
    void raised();

    default double secondsLeft() {
        return Double.MAX_VALUE;
    }

    default void check() {
        if (!proceed()) {
            throw new WorkStopped("the solve is over");
        }
    }
}
