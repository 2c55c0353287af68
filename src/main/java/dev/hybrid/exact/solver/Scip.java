package dev.hybrid.exact.solver;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import dev.hybrid.exact.model.Model;
import dev.hybrid.exact.model.Model.Row;
import dev.hybrid.exact.model.Model.Sense;
import dev.hybrid.portfolio.Deadline;
import java.util.Arrays;

/**
 * Solves a model with SCIP. Its Java interface has no callbacks, so the solve is paused at each better solution and
 * after ever more nodes, and then resumed. That times each solution exactly, and gives bounds on the way.
 */
final class Scip {
    /** SCIP is told to stop this share of its time early, so that its last bound arrives before it is killed. */
    private static final double TIME_SHARE = 0.95;

    /** SCIP 10 fails in this propagator when it is resumed after a restart at the root. */
    private static final String RESUMABLE = "propagating/genvbounds/freq = -1\npresolving/maxrestarts = 0";

    private static final String NO_CUTS = "\nseparating/maxrounds = 0\nseparating/maxroundsroot = 0";

    /** SCIP's cuts have removed optimal solutions from rows with coefficients of 15,000, so it cuts only up to this. */
    private static final long CUT_COEFFICIENT = 1_000;

    /** Without cuts it has lost them at 600,000, so its bounds count only up to this. */
    private static final long TRUSTED_COEFFICIENT = 10_000;

    private Scip() {}

    /** Whether its bounds on this model count, and not only its solutions. */
    static boolean isTrustedWith(Model model) {
        return model.largestCoefficient() <= TRUSTED_COEFFICIENT;
    }

    static void solve(Job job, SolverListener listener) {
        Deadline deadline = Deadline.begun(0, TIME_SHARE * job.seconds());
        Model model = job.model();
        long unit = model.granularity();
        boolean trusted = isTrustedWith(model);
        MPSolver solver = new MPSolver("hybrid", MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
        MPVariable[] variables = translate(job, unit, solver);
        listener.stopWith(solver::interruptSolve);
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        solver.setTimeLimit(Math.max(1, (long) (1000 * deadline.remaining())));
        String settings = RESUMABLE + (model.largestCoefficient() <= CUT_COEFFICIENT ? "" : NO_CUTS);
        long best = Long.MAX_VALUE;
        long nodes = 1;
        for (int solutions = 1; !deadline.passed() && !listener.stopped(); ) {
            solver.setSolverSpecificParametersAsString(
                    "limits/bestsol = " + solutions + "\nlimits/totalnodes = " + nodes + "\n" + settings
                            + "\nmisc/catchctrlc = FALSE\nrandomization/randomseedshift = " + job.seed());
            ResultStatus status = solver.solve(parameters);
            if (status == ResultStatus.INFEASIBLE) {
                if (trusted) {
                    listener.infeasible();
                }
                return;
            }
            if (status == ResultStatus.ABNORMAL || status == ResultStatus.MODEL_INVALID) {
                throw new IllegalStateException("SCIP ended with " + status);
            }
            if (status == ResultStatus.OPTIMAL || status == ResultStatus.FEASIBLE) {
                long[] values = new long[variables.length];
                Arrays.setAll(values, variable -> Math.round(variables[variable].solutionValue()));
                if (model.objective(values) < best) {
                    best = model.objective(values);
                    listener.solution(values);
                }
                if (trusted) {
                    listener.floatingBound(solver.objective().bestBound(), unit);
                }
            }
            if (status == ResultStatus.OPTIMAL) {
                return;
            }
            // A hint would make the interface start over instead of resuming.
            solver.setHint(new MPVariable[0], new double[0]);
            if (solver.nodes() >= nodes) {
                nodes += nodes / 2 + 1;
            } else {
                solutions++;
            }
        }
    }

    private static MPVariable[] translate(Job job, long unit, MPSolver solver) {
        Model model = job.model();
        MPVariable[] variables = new MPVariable[model.size()];
        for (int variable = 0; variable < variables.length; variable++) {
            variables[variable] = solver.makeIntVar(0, (double) model.upper(variable), "");
            solver.objective().setCoefficient(variables[variable], (double) model.cost(variable) / (double) unit);
        }
        solver.objective().setMinimization();
        for (Row row : model.rows()) {
            MPConstraint constraint = solver.makeConstraint(
                    row.sense() == Sense.AT_MOST ? Double.NEGATIVE_INFINITY : (double) row.limit(),
                    row.sense() == Sense.AT_LEAST ? Double.POSITIVE_INFINITY : (double) row.limit());
            for (int term = 0; term < row.variables().length; term++) {
                constraint.setCoefficient(variables[row.variables()[term]], (double) row.coefficients()[term]);
            }
        }
        if (job.isWarm()) {
            // SCIP takes a complete hint as its incumbent, which makes its value the cutoff.
            solver.setHint(variables, Arrays.stream(job.hint()).asDoubleStream().toArray());
        }
        return variables;
    }
}
