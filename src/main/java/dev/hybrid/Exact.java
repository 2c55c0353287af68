package dev.hybrid;

import dev.hybrid.problem.EnumNames;

/** An engine that proves. */
public enum Exact {
    /** Whichever helps at the problem's kind and size, for as long as it helps. */
    AUTO,
    /** None: all time goes to the search, and there is no bound. */
    NONE,
    /** Our own dynamic programs, which give certificates. */
    DP,
    /** Google's CP-SAT, in a child process. */
    CP_SAT,
    /** SCIP, in a child process. */
    SCIP,
    /** ojAlgo, which needs no native library, in a child process. */
    OJALGO;

    @Override
    public String toString() {
        return EnumNames.of(this);
    }
}
