package dev.hybrid.verify;

import java.util.List;

/**
 * A plan as the verifier sees it.
 *
 * @param cost the objective in ticks, as engines minimise it; it means little unless the plan is feasible
 * @param travel that of all routes, which decides between plans of one cost
 * @param violations each broken rule, in plain words
 */
public record Score(long cost, long travel, List<String> violations) {
    /** Whether the plan keeps every rule that engines are told of. In a replanned day, the scorer knows one more. */
    public boolean keepsModel() {
        return violations.stream().allMatch(violation -> violation.endsWith(WholeRoute.UNDELIVERED));
    }

    public boolean feasible() {
        return violations.isEmpty();
    }
}
