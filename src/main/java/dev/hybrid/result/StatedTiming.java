package dev.hybrid.result;

import dev.hybrid.problem.Internal;
import java.math.BigDecimal;
import java.util.List;

/**
 * The choices in a route's schedule, as a file states them. All its other times follow from these.
 *
 * @param breaksAfter for each break that is taken, how many of the route's stops come before it
 */
@Internal
public record StatedTiming(BigDecimal departure, List<Integer> breaksAfter) {}
