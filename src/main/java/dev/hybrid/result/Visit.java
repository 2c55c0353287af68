package dev.hybrid.result;

import dev.hybrid.problem.Internal;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The times at one stop, on the clock of the input.
 *
 * @param id the stop
 * @param arrival when the vehicle gets there
 * @param waiting how long it waits for the stop to open
 * @param start when service starts
 * @param slack the closing time less the arrival; null if the stop never closes
 * @param distance that of the leg to here; null if the problem has no distances
 * @param loads what is on board afterwards, in the order of the problem's dimensions
 * @param reload whether the vehicle unloads and loads again here, instead of serving a customer
 */
public record Visit(
        String id,
        BigDecimal arrival,
        BigDecimal waiting,
        BigDecimal start,
        @Nullable BigDecimal slack,
        @Nullable BigDecimal distance,
        List<BigDecimal> loads,
        boolean reload) {
    @Internal
    public Visit {
        loads = List.copyOf(loads);
    }

    /** What is on board afterwards, in the first dimension. */
    public BigDecimal load() {
        return loads.get(0);
    }

    /** By how much service starts after a soft closing time; else 0. */
    public BigDecimal lateness() {
        return slack == null || slack.signum() >= 0 ? BigDecimal.ZERO : slack.negate();
    }
}
