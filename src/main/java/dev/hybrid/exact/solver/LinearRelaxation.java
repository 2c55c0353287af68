package dev.hybrid.exact.solver;

import dev.hybrid.exact.model.Model;
import dev.hybrid.exact.model.Model.Row;
import dev.hybrid.exact.model.Model.Sense;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/**
 * A model's linear relaxation, solved by ojAlgo. Rows may be broken at a high price, so it always has a solution and
 * multipliers. Any multipliers give a valid bound (Neumaier and Shcherbina), which is computed here from the model.
 */
final class LinearRelaxation {
    /** The simplex works on a dense table, which may have this many entries. */
    private static final double MAX_ENTRIES = 3e7;

    /** Far more than the rounding error of a sum, relative to the size of its terms. */
    private static final double ROUNDING = 1e-12;

    /** The price of breaking a row by one, as a multiple of the dearest variable at its limit. */
    private static final double PENALTY = 1_000;

    /** The values need not be feasible. The bound is certain; the largest long means that no solution exists. */
    record Answer(double[] values, long bound) {}

    private final Model model;
    private final List<Row> rows;
    private final long unit;
    private final double scale;

    LinearRelaxation(Model model) {
        this.model = model;
        rows = model.rows();
        if ((double) rows.size() * (model.size() + 3.0 * rows.size()) > MAX_ENTRIES) {
            throw new IllegalStateException("the model is too large for ojAlgo");
        }
        unit = model.granularity();
        scale = IntStream.range(0, model.size())
                .mapToDouble(variable -> Math.abs((double) model.cost(variable)) * (double) model.upper(variable))
                .reduce(1, Math::max);
    }

    /** Variables are either fixed or free from 0 to their limit; the rows are taken to imply those limits. */
    Answer solve(long[] lower, long[] upper, double seconds) {
        int[] column = new int[model.size()];
        int free = 0;
        for (int variable = 0; variable < column.length; variable++) {
            column[variable] = lower[variable] < upper[variable] ? free++ : -1;
        }
        double[] costs = new double[free + 2 * rows.size()];
        R064Store table = R064Store.FACTORY.make(rows.size(), costs.length);
        R064Store limits = R064Store.FACTORY.make(rows.size(), 1);
        double[] signs = new double[rows.size()];
        for (int index = 0; index < signs.length; index++) {
            Row row = rows.get(index);
            double limit = (double) (row.limit() - row.sum(lower));
            signs[index] = limit < 0 ? -1 : 1;
            limits.set(index, 0, signs[index] * limit);
            for (int term = 0; term < row.variables().length; term++) {
                if (column[row.variables()[term]] >= 0) {
                    table.set(index, column[row.variables()[term]], signs[index] * (double) row.coefficients()[term]);
                }
            }
            table.set(index, free + 2 * index, signs[index]);
            table.set(index, free + 2 * index + 1, -signs[index]);
            costs[free + 2 * index] = row.sense() == Sense.AT_MOST ? 0 : PENALTY;
            costs[free + 2 * index + 1] = row.sense() == Sense.AT_LEAST ? 0 : PENALTY;
        }
        IntStream.range(0, column.length)
                .filter(variable -> column[variable] >= 0)
                .forEach(variable -> costs[column[variable]] = (double) model.cost(variable) / scale);
        Optimisation.Options options = new Optimisation.Options();
        options.time_abort = Math.max(1, (long) (1000 * seconds));
        Optimisation.Result result = LinearSolver.newBuilder(costs)
                .equalities(table, limits)
                .build(options)
                .solve();
        double[] values = new double[column.length];
        Arrays.setAll(values, at -> column[at] < 0 ? (double) lower[at] : result.doubleValue(column[at]));
        double[] multipliers = new double[signs.length];
        result.getDualSolution()
                .map(Supplier::get)
                .ifPresent(given -> Arrays.setAll(multipliers, row -> -signs[row] * scale * given.doubleValue(row)));
        return new Answer(
                values, bound(multipliers, lower, upper, 0) > 0 ? Long.MAX_VALUE : rounded(multipliers, lower, upper));
    }

    private long rounded(double[] multipliers, long[] lower, long[] upper) {
        double bound = Math.min(1e18, bound(multipliers, lower, upper, 1));
        return bound > -1e18 ? (long) Math.ceil(bound / (double) unit) * unit : Long.MIN_VALUE;
    }

    /** The Lagrangian bound on the objective times this weight. With weight 0, a positive one proves infeasibility. */
    private double bound(double[] multipliers, long[] lower, long[] upper, int weight) {
        double[] reduced = new double[model.size()];
        Arrays.setAll(reduced, variable -> weight * (double) model.cost(variable));
        double bound = 0;
        double size = scale;
        for (int index = 0; index < multipliers.length; index++) {
            Row row = rows.get(index);
            boolean wrongSign = row.sense() == (multipliers[index] > 0 ? Sense.AT_MOST : Sense.AT_LEAST);
            double multiplier = wrongSign ? 0 : multipliers[index];
            bound += multiplier * (double) row.limit();
            size += Math.abs(multiplier * (double) row.limit());
            for (int term = 0; term < row.variables().length; term++) {
                double part = multiplier * (double) row.coefficients()[term];
                reduced[row.variables()[term]] -= part;
                size += Math.abs(part) * (double) upper[row.variables()[term]];
            }
        }
        for (int variable = 0; variable < reduced.length; variable++) {
            bound += reduced[variable] * (double) (reduced[variable] < 0 ? upper[variable] : lower[variable]);
        }
        return bound - ROUNDING * size;
    }
}
