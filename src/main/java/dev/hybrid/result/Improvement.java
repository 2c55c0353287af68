package dev.hybrid.result;

import dev.hybrid.problem.Internal;
import java.util.List;

/**
 * A better plan or a better bound, as a listener gets it while the solve goes on.
 *
 * @param progress when it came, from which engine, and the objective and the bound since
 * @param routes the verified plan that has this objective, as ids without the depot; empty while there is none
 * @param vehicles the id of each route's vehicle
 */
public record Improvement(Progress progress, List<List<String>> routes, List<String> vehicles) {
    @Internal
    public Improvement {}
}
