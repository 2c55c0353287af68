package dev.hybrid.portfolio;

import dev.hybrid.problem.Plan;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Puts the best plan together from routes that a search has met. An exact solver does it, unknown to the search. */
public interface Recombiner {
    /** A feasible route, the place of its vehicle type among those of the problem, and its share of a plan's cost. */
    record Route(int type, int[] stops, long cost) {}

    /** The best plan below the incumbent that it finds in the time, or null. */
    @Nullable
    Plan recombine(List<Route> routes, Incumbent incumbent, BooleanSupplier proceed);
}
