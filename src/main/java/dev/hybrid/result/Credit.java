package dev.hybrid.result;

import dev.hybrid.problem.Internal;
import java.util.List;

/**
 * Who reached something, and when.
 *
 * @param engines the engines that had a part in it
 * @param seconds the time since the budget began
 */
public record Credit(List<String> engines, double seconds) {
    @Internal
    public Credit {
        engines = List.copyOf(engines);
    }
}
