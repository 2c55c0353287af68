package dev.hybrid.result;

import dev.hybrid.problem.Internal;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The times at one stop, on the clock of the input.
 *
 * @param id the stop
 * @param arrival when the vehicle gets there
 * @param waiting how long it waits for the stop to open
 * @param start when service starts
 * @param slack the closing time less the arrival; null if the stop never closes
 */
public record Visit(
        String id,
        BigDecimal arrival,
        BigDecimal waiting,
        BigDecimal start,
        @Nullable BigDecimal slack) {
    @Internal
    public Visit {}

    /** By how much service starts after a soft closing time; else 0. */
    public BigDecimal lateness() {
        return slack == null || slack.signum() >= 0 ? BigDecimal.ZERO : slack.negate();
    }
}
