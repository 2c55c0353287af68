package dev.hybrid.exact.solver;

import dev.hybrid.exact.model.Model;
import dev.hybrid.exact.model.Model.Row;
import dev.hybrid.portfolio.Deadline;
import java.util.Arrays;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;

/** Solves a model with ojAlgo, which is pure Java. It reports nothing until it ends. */
final class OjAlgo {
    /** It is told to stop this share of its time early, so that its best solution arrives before it is killed. */
    private static final double TIME_SHARE = 0.9;

    /** Its default gap tolerance lets it call a solution optimal that is not. */
    private static final NumberContext NO_GAP = NumberContext.of(12, 8);

    private OjAlgo() {}

    static void solve(Job job, Findings findings) {
        System.setProperty("shut.up.ojAlgo", "true");
        Deadline deadline = Deadline.begun(0, TIME_SHARE * job.seconds());
        Model model = job.model();
        long unit = model.granularity();
        ExpressionsBasedModel translated = translate(job, unit);
        translated.options.time_abort = Math.max(1, (long) (1000 * deadline.remaining()));
        translated.options.time_suffice = translated.options.time_abort;
        translated.options.integer(
                IntegerStrategy.DEFAULT.withGapTolerance(NO_GAP).withParallelism(job::threads));
        Optimisation.Result result = translated.minimise();
        // What it says after running into its time limit need not rest on a complete search.
        boolean complete = !deadline.passed();
        if (result.getState().isFeasible()) {
            long[] values = new long[model.size()];
            Arrays.setAll(values, variable -> Math.round(result.doubleValue(variable)));
            findings.solution(values);
            if (complete && result.getState().isOptimal()) {
                findings.floatingBound((double) model.objective(values) / (double) unit, unit);
            }
        } else if (complete && result.getState() == Optimisation.State.INFEASIBLE) {
            findings.infeasible();
        }
    }

    private static ExpressionsBasedModel translate(Job job, long unit) {
        Model model = job.model();
        ExpressionsBasedModel translated = new ExpressionsBasedModel();
        Variable[] variables = new Variable[model.size()];
        for (int index = 0; index < variables.length; index++) {
            variables[index] = translated.addVariable().lower(0).upper(model.upper(index));
            // Branching on flows gains nothing: whole binaries make them whole.
            variables[index].integer(model.upper(index) == 1);
            variables[index].weight(model.cost(index) / unit);
            if (job.isWarm()) {
                variables[index].setValue(job.hint()[index]);
            }
        }
        if (job.isWarm()) {
            Expression cutoff = translated.addExpression().upper(model.objective(job.hint()) / unit);
            for (int index = 0; index < variables.length; index++) {
                cutoff.set(variables[index], model.cost(index) / unit);
            }
        }
        for (Row row : model.rows()) {
            Expression expression = translated.addExpression();
            for (int term = 0; term < row.variables().length; term++) {
                expression.set(variables[row.variables()[term]], row.coefficients()[term]);
            }
            switch (row.sense()) {
                case AT_MOST -> expression.upper(row.limit());
                case EQUAL -> expression.level(row.limit());
                case AT_LEAST -> expression.lower(row.limit());
            }
        }
        return translated;
    }
}
