package dev.hybrid.result;

import dev.hybrid.problem.EnumNames;

/** What stands behind an optimal or infeasible status, from weakest to strongest. */
public enum Proof {
    /** One engine says so, and nothing was found against it. */
    CLAIMED,
    /** Two engines that share no search code each proved it. */
    CROSS_CHECKED,
    /** The verifier replayed a certificate from the instance alone, in integer arithmetic. */
    CERTIFIED;

    @Override
    public String toString() {
        return EnumNames.of(this);
    }
}
