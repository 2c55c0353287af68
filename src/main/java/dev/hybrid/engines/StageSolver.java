package dev.hybrid.engines;

import dev.hybrid.Exact;
import dev.hybrid.Heuristic;
import dev.hybrid.portfolio.Deadline;
import dev.hybrid.portfolio.Observer;
import dev.hybrid.portfolio.Settings;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Result;
import org.jspecify.annotations.Nullable;

/** The caller's solver, as {@link MostServed} needs it. */
public interface StageSolver {
    Result solve(Problem problem, Deadline deadline, @Nullable Plan start, Observer observer);

    Settings settings(Problem problem, Deadline deadline);

    /** The same threads, seed and iterations, with these engines and no other goal. */
    StageSolver stage(Heuristic search, Exact proof);

    /** The same solver with the default engines, which take optional stops. */
    StageSolver withOwnEngines();

    boolean namesEngines();

    /** Whether a number of iterations ends the search, so that the solve must not go by the clock. */
    boolean counts();

    /** Whether a proof may run. Under a number of iterations, only one that ends by itself may. */
    boolean proves(boolean quick);
}
