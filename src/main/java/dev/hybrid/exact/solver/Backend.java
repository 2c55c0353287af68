package dev.hybrid.exact.solver;

import dev.hybrid.problem.EnumNames;

/** A general solver for integer programs. */
public enum Backend {
    CP_SAT,
    SCIP,
    OJALGO;

    boolean isNative() {
        return this != OJALGO;
    }

    /** Runs the solver in this process, until it is done or the job's time is up. */
    void solve(Job job, SolverListener listener) {
        switch (this) {
            case CP_SAT -> CpSat.solve(job, listener);
            case SCIP -> Scip.solve(job, listener);
            case OJALGO -> OjAlgo.solve(job, listener);
        }
    }

    @Override
    public String toString() {
        return EnumNames.of(this);
    }
}
