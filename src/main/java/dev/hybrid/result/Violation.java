package dev.hybrid.result;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A rule that a given plan breaks, and where.
 *
 * @param vehicle the id of the vehicle whose route breaks it; null if no one route does
 * @param stop the id of the stop at which it is broken; null if it is about a whole route or plan
 * @param message the same in plain words
 */
public record Violation(@Nullable String vehicle, @Nullable String stop, String message) {
    @Internal
    public Violation {}
}
