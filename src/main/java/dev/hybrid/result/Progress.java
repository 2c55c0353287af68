package dev.hybrid.result;

import dev.hybrid.problem.Internal;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * The state of a solve just after an engine improved the plan or the bound.
 *
 * @param seconds the time since the budget began
 * @param engine the engine that made the improvement
 * @param objective the best plan's value; null before the first plan
 * @param bound the best bound; null before the first one
 */
public record Progress(
        double seconds,
        String engine,
        @Nullable BigDecimal objective,
        @Nullable BigDecimal bound) {
    @Internal
    public Progress {}

    /** The distance between objective and bound, as a fraction of the larger; null while either is missing. */
    public @Nullable Double gap() {
        return gap(objective, bound);
    }

    @Internal
    public static @Nullable Double gap(@Nullable BigDecimal objective, @Nullable BigDecimal bound) {
        if (objective == null || bound == null) {
            return null;
        }
        BigDecimal distance = objective.subtract(bound).abs();
        BigDecimal larger = objective.abs().max(bound.abs());
        return distance.signum() == 0
                ? 0
                : distance.divide(larger, MathContext.DECIMAL64).doubleValue();
    }
}
