package dev.hybrid.exact.solver;

/** Where a solver reports, as it goes. */
interface SolverListener {
    /** The relative error that a solver working in floating point is taken to make in its bounds. */
    double FLOATING_ERROR = 1e-9;

    /** Below this distance from a whole number, such a bound is taken to be that number. */
    double INTEGRALITY = 1e-3;

    void solution(long[] values);

    /** No solution of the model has a lower objective. */
    void bound(long bound);

    /** The model has no solution within the cutoff. */
    void infeasible();

    /** Hands over a way to stop the solver from another thread. */
    default void stopWith(Runnable brake) {}

    /** Whether the solver is to stop before its next step. */
    default boolean stopped() {
        return false;
    }

    /** Reports a bound that was computed in floating point, on an objective that was divided by {@code unit}. */
    default void floatingBound(double bound, long unit) {
        double safe = bound - Math.max(INTEGRALITY, FLOATING_ERROR * Math.abs(bound));
        if (Math.abs(safe) * (double) unit < 1e18) {
            bound((long) Math.ceil(safe) * unit);
        }
    }
}
