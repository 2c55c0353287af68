package dev.hybrid.result;

import dev.hybrid.problem.Internal;
import java.math.BigDecimal;

/**
 * The break of one route, on the clock of the input.
 *
 * @param after how many of the route's customers are served before it
 * @param start when it starts at the earliest. Until the break's closing time, the driver may also drive on first
 * @param end when it then ends
 */
public record Break(int after, BigDecimal start, BigDecimal end) {
    @Internal
    public Break {}
}
