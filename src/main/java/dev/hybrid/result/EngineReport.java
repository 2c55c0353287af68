package dev.hybrid.result;

import dev.hybrid.problem.EnumNames;
import dev.hybrid.problem.Internal;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What one engine cost and contributed.
 *
 * @param name the engine, as in {@code search} or {@code cp-sat:fi+}
 * @param outcome how its work ended
 * @param seconds the time it held a thread, summed over threads
 * @param improvements how often it improved the best plan
 * @param objective the value of its own best plan, if it had one
 * @param bound its own best bound, if it had one
 * @param note more on the outcome; may be empty
 */
public record EngineReport(
        String name,
        Outcome outcome,
        double seconds,
        int improvements,
        @Nullable BigDecimal objective,
        @Nullable BigDecimal bound,
        String note) {
    @Internal
    public EngineReport {}

    /** How an engine's work ended. */
    public enum Outcome {
        /** It did all that it can do. */
        FINISHED,
        /** The solve ended first. */
        STOPPED,
        /** It never got a thread. */
        SKIPPED,
        /** It broke down; what it had posted still counts. */
        FAILED,
        /** One of its claims was false, so none of its bounds counts. */
        CONTRADICTED;

        @Override
        public String toString() {
            return EnumNames.of(this);
        }
    }
}
