package dev.hybrid.result;

import dev.hybrid.problem.Internal;
import java.math.BigDecimal;

/**
 * A break of one route, on the clock of the input.
 *
 * @param after how many of the route's visits come before it
 * @param start when it starts at the earliest. Until the break's closing time, the driver may also drive on first
 * @param end when it then ends
 * @param index its place among its vehicle's breaks, from 0
 */
public record Break(int after, BigDecimal start, BigDecimal end, int index) {
    @Internal
    public Break {}
}
