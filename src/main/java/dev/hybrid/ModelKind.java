package dev.hybrid;

import dev.hybrid.problem.EnumNames;

/** The formulation that CP-SAT, SCIP or ojAlgo solves. A named one is solved whole. */
public enum ModelKind {
    /** The best one for the problem. */
    AUTO,
    /** The flow model of Fischetti, Laporte and Martello. */
    FI,
    /** That model with the total flow fixed. */
    FI_PLUS,
    /** That model with a variable for each position and customer. */
    NS,
    /** A variable for each arc and position. */
    LAYERED,
    /** Routes through the depot with times and loads along them; for every problem, on CP-SAT only. */
    CIRCUIT;

    @Override
    public String toString() {
        return this == FI_PLUS ? "fi+" : EnumNames.of(this);
    }
}
