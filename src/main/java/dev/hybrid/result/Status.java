package dev.hybrid.result;

import dev.hybrid.problem.EnumNames;

/** How far a solve got. */
public enum Status {
    /** The bound equals the objective, with no tolerance. */
    OPTIMAL,
    /** There is a verified plan, and the best bound that was reached. */
    FEASIBLE,
    /** The problem is proven to have no plan. */
    INFEASIBLE,
    /** No plan was found within the budget. */
    UNKNOWN;

    @Override
    public String toString() {
        return EnumNames.of(this);
    }
}
