package dev.hybrid.result;

import dev.hybrid.problem.Internal;
import java.math.BigDecimal;
import java.util.List;

/**
 * The delays that bring a route closest to missing a window.
 *
 * @param stop where it comes closest
 * @param arrival when it then gets there
 * @param slack the closing time less that arrival
 * @param delays the legs that run late in this case, in order
 */
public record WorstCase(String stop, BigDecimal arrival, BigDecimal slack, List<Delay> delays) {
    @Internal
    public WorstCase {
        delays = List.copyOf(delays);
    }

    /**
     * One late leg.
     *
     * @param from the stop that it leaves
     * @param to the stop that it reaches
     * @param delay by how much it is late
     */
    public record Delay(String from, String to, BigDecimal delay) {
        @Internal
        public Delay {}
    }
}
