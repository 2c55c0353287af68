package dev.hybrid.exact.solver;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.SatParameters;
import dev.hybrid.exact.model.Model;
import dev.hybrid.exact.model.Model.Row;
import dev.hybrid.exact.model.Model.Sense;
import java.util.Arrays;
import java.util.List;

/** Solves a model with CP-SAT. */
final class CpSat {
    /** Doubles, in which CP-SAT reports its bounds, hold every whole number up to this. */
    private static final double EXACT_DOUBLES = 0x1p53;

    /** From this many workers on, CP-SAT's own choice of subsolvers includes those that prove. */
    private static final int FULL_PORTFOLIO = 8;

    private static final List<String> PROVING_SUBSOLVERS = List.of("max_lp", "default_lp", "pseudo_costs", "core");

    /** It is told to stop this share of its time early, so that its last bound arrives before it is killed. */
    private static final double TIME_SHARE = 0.95;

    /** The presolve of 9.15 loses solutions once numbers reach a few billion, so it gets only smaller ones. */
    private static final long PRESOLVED_MAGNITUDE = 1L << 30;

    private CpSat() {}

    static void solve(Job job, SolverListener listener) {
        Model model = job.model();
        CpModel translated = new CpModel();
        IntVar[] variables = new IntVar[model.size()];
        Arrays.setAll(variables, variable -> translated.newIntVar(0, model.upper(variable), ""));
        translate(job, translated.getBuilder());
        CpSolver solver = new CpSolver();
        configure(solver.getParameters(), job);
        listener.stopWith(solver::stopSearch);
        // Its callback for bounds aborts the process in 9.15, so bounds come with solutions and at the end.
        CpSolverStatus status = solver.solve(translated, new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                long[] values = new long[variables.length];
                Arrays.setAll(values, variable -> value(variables[variable]));
                listener.solution(values);
                report(bestObjectiveBound(), listener);
            }
        });
        switch (status) {
            case OPTIMAL -> {
                long[] values = new long[variables.length];
                Arrays.setAll(values, solver.response()::getSolution);
                listener.solution(values);
                listener.bound(model.objective(values));
            }
            case FEASIBLE -> report(solver.bestObjectiveBound(), listener);
            case INFEASIBLE -> listener.infeasible();
            case UNKNOWN -> {}
            default -> throw new IllegalStateException("CP-SAT refuses the model: " + solver.getSolutionInfo());
        }
    }

    private static void report(double bound, SolverListener listener) {
        if (Math.abs(bound) < EXACT_DOUBLES) {
            listener.bound((long) Math.floor(bound));
        }
    }

    private static void translate(Job job, CpModelProto.Builder proto) {
        Model model = job.model();
        addRoutes(model, proto);
        for (Row row : model.rows()) {
            ConstraintProto.Builder constraint = proto.addConstraintsBuilder();
            if (row.condition() >= 0) {
                constraint.addEnforcementLiteral(row.condition());
            }
            LinearConstraintProto.Builder linear = constraint.getLinearBuilder();
            for (int term = 0; term < row.variables().length; term++) {
                linear.addVars(row.variables()[term]).addCoeffs(row.coefficients()[term]);
            }
            linear.addDomain(row.sense() == Sense.AT_MOST ? Long.MIN_VALUE : row.limit());
            linear.addDomain(row.sense() == Sense.AT_LEAST ? Long.MAX_VALUE : row.limit());
        }
        for (int variable = 0; variable < model.size(); variable++) {
            proto.getObjectiveBuilder().addVars(variable).addCoeffs(model.cost(variable));
            if (job.isWarm()) {
                proto.getSolutionHintBuilder().addVars(variable).addValues(job.hint()[variable]);
            }
        }
        if (job.isWarm()) {
            proto.getObjectiveBuilder().addDomain(Long.MIN_VALUE / 2).addDomain(model.objective(job.hint()));
        }
    }

    private static void addRoutes(Model model, CpModelProto.Builder proto) {
        if (model.routeArcs().length == 0) {
            return;
        }
        ConstraintProto.Builder constraint = proto.addConstraintsBuilder();
        for (int[] arc : model.routeArcs()) {
            if (model.isSingleRoute()) {
                constraint.getCircuitBuilder().addTails(arc[0]).addHeads(arc[1]).addLiterals(arc[2]);
            } else {
                constraint.getRoutesBuilder().addTails(arc[0]).addHeads(arc[1]).addLiterals(arc[2]);
            }
        }
    }

    private static void configure(SatParameters.Builder parameters, Job job) {
        parameters.setMaxTimeInSeconds(TIME_SHARE * job.seconds()).setNumWorkers(job.threads());
        parameters.setRandomSeed(job.seed()).setCatchSigintSignal(false);
        parameters.setAbsoluteGapLimit(0).setRelativeGapLimit(0);
        parameters.setCpModelPresolve(job.model().magnitude() <= PRESOLVED_MAGNITUDE);
        if (job.threads() == 1 && job.model().routeArcs().length > 0) {
            // Subtour cuts pay where the objective is on the arcs; elsewhere propagation alone is quicker.
            Model model = job.model();
            boolean priced = Arrays.stream(model.routeArcs()).anyMatch(arc -> model.cost(arc[2]) != 0);
            parameters.setLinearizationLevel(priced ? 2 : 1);
        } else if (job.threads() == 1) {
            // Alone, a worker proves soonest with the whole LP from the start and no time spent on cuts.
            parameters.setLinearizationLevel(2).setCutLevel(0).setAddLpConstraintsLazily(false);
        } else if (job.threads() < FULL_PORTFOLIO) {
            parameters.addAllSubsolvers(PROVING_SUBSOLVERS);
            parameters.setNumFullSubsolvers(Math.min(job.threads(), PROVING_SUBSOLVERS.size()));
        }
    }
}
