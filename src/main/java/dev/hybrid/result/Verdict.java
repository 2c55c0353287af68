package dev.hybrid.result;

import dev.hybrid.problem.EnumNames;
import dev.hybrid.problem.Internal;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the verifier makes of a claim.
 *
 * @param objective the plan's value as scored anew; null if there is no plan to score
 * @param bound the bound that the verifier has confirmed, if any
 * @param violations each broken rule and each false statement
 * @param decided whether every statement could be checked in time
 * @param notes how it was checked
 * @param flags those that the file brought into the problem
 * @param unchecked the keys of the file that were not checked
 */
@Internal
public record Verdict(
        boolean feasible,
        @Nullable BigDecimal objective,
        @Nullable BigDecimal bound,
        List<String> violations,
        Optimality optimality,
        boolean decided,
        List<String> notes,
        List<String> flags,
        List<String> unchecked) {
    /** The finding on a claim that a plan is optimal, or that there is none. */
    public enum Optimality {
        CERTIFIED,
        CROSS_CHECKED,
        REFUTED,
        UNDECIDED,
        NOT_CLAIMED;

        @Override
        public String toString() {
            return EnumNames.of(this);
        }
    }
}
