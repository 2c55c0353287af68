package dev.hybrid.spi;

import dev.hybrid.problem.Problem;
import java.util.Set;

/**
 * A method of your own, to run in a solve. Give it to {@code Solver.engine}, or list its class in {@code
 * META-INF/services/dev.hybrid.spi.RoutingEngine} for the command to find. Solves that run side by side share the
 * object, so keep a run's state out of its fields.
 */
public interface RoutingEngine {
    /** The name in flags and results: up to 40 small letters, digits and hyphens, and not one of our own. */
    String name();

    /** Whether it is for this problem. If not, the solve is refused. */
    default boolean accepts(Problem problem) {
        return true;
    }

    /**
     * The rules among {@link EngineContext#rules} that it takes into account. Where a problem has others, the engine
     * still runs and its plans count, but its bounds do not: they would be those of another problem.
     */
    default Set<String> knownRules() {
        return Set.of();
    }

    /**
     * Works, on a thread of its own, until it is done or {@link EngineContext#proceed} answers false.
     *
     * @throws Exception of any kind, which the solve reports as a warning
     */
    void run(EngineContext context) throws Exception;
}
