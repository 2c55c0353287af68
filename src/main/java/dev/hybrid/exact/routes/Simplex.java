package dev.hybrid.exact.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The primal simplex method with a dense inverse and Devex pricing, for a program whose columns and costs keep
 * changing. No library at hand goes on from its last basis. Nothing that it computes is trusted: an error costs only
 * the strength of a bound.
 */
final class Simplex {
    private static final double TOLERANCE = 1e-9;
    private static final double LEAST_PIVOT = 1e-7;
    private static final int PIVOTS_PER_INVERSION = 3_000;
    /** One solve gives up after this many pivots for each row. */
    private static final int PIVOTS_PER_ROW = 60;

    private static final double HEAVIEST = 1e6;

    /** A column whose entry in a row is {@code sign} for each time that the row is listed. */
    static final class Variable {
        final int[] rows;
        final double sign;
        double cost;
        private double reduced;
        private double weight;
        private int place = -1;

        Variable(int[] rows, double sign, double cost) {
            this.rows = rows;
            this.sign = sign;
            this.cost = cost;
        }

        boolean isBasic() {
            return place >= 0;
        }

        double reduced() {
            return reduced;
        }

        private double times(double[] vector) {
            double sum = 0;
            for (int row : rows) {
                sum += vector[row];
            }
            return sign * sum;
        }
    }

    final List<Variable> variables = new ArrayList<>();
    final double[] duals;
    private final int size;
    private final double[] limits;
    private final Variable[] basis;
    private final double[] values;
    /** By the program's row, then by place in the basis. */
    private final double[][] inverse;

    private final double[] direction;
    private final double[] pivotRow;
    private int pivots;

    /** Each row gets a unit column, with the same number, and these are the first basis. No limit may be negative. */
    Simplex(double[] limits) {
        this.limits = limits;
        size = limits.length;
        duals = new double[size];
        basis = new Variable[size];
        values = new double[size];
        inverse = new double[size][size];
        direction = new double[size];
        pivotRow = new double[size];
        for (int row = 0; row < size; row++) {
            variables.add(new Variable(new int[] {row}, 1, 0));
        }
        startOver();
    }

    double value(Variable variable) {
        return variable.isBasic() ? values[variable.place] : 0;
    }

    void solve(BooleanSupplier proceed) {
        Variable entering = price();
        for (int left = PIVOTS_PER_ROW * size; entering != null && left > 0 && proceed.getAsBoolean(); left--) {
            aim(entering);
            int place = leaving();
            if (place < 0) {
                invert();
                price();
                return;
            }
            entering = pivot(entering, place);
            if (++pivots > PIVOTS_PER_INVERSION) {
                invert();
                entering = price();
            }
        }
    }

    /** Computes the duals and reduced costs anew, and returns the variable to enter. */
    private @Nullable Variable price() {
        for (int row = 0; row < size; row++) {
            double sum = 0;
            for (int place = 0; place < size; place++) {
                sum += inverse[row][place] * basis[place].cost;
            }
            duals[row] = sum;
        }
        Variable best = null;
        for (Variable variable : variables) {
            variable.reduced = variable.isBasic() ? 0 : variable.cost - variable.times(duals);
            variable.weight = variable.rows.length;
            best = variable.reduced < (best == null ? -TOLERANCE : best.reduced) ? variable : best;
        }
        return best;
    }

    private void aim(Variable variable) {
        Arrays.fill(direction, 0);
        for (int row : variable.rows) {
            double[] column = inverse[row];
            for (int place = 0; place < size; place++) {
                direction[place] += variable.sign * column[place];
            }
        }
    }

    /** Harris's test: of the places that block first, within a tolerance, the one with the largest pivot. */
    private int leaving() {
        double reach = Double.POSITIVE_INFINITY;
        for (int place = 0; place < size; place++) {
            if (direction[place] > LEAST_PIVOT) {
                reach = Math.min(reach, (values[place] + TOLERANCE) / direction[place]);
            }
        }
        int chosen = -1;
        for (int place = 0; place < size; place++) {
            if (direction[place] > (chosen < 0 ? LEAST_PIVOT : direction[chosen])
                    && values[place] <= reach * direction[place]) {
                chosen = place;
            }
        }
        return chosen;
    }

    /** Returns the next variable to enter. */
    private @Nullable Variable pivot(Variable entering, int place) {
        double gain = entering.reduced;
        double weight = Math.min(HEAVIEST, entering.weight);
        basis[place].weight = 1;
        exchange(entering, place);
        for (int row = 0; row < size; row++) {
            duals[row] += gain * pivotRow[row];
        }
        entering.reduced = 0;
        Variable best = null;
        double steepest = 0;
        for (Variable variable : variables) {
            if (!variable.isBasic()) {
                double entry = variable.times(pivotRow);
                variable.reduced -= gain * entry;
                variable.weight = Math.max(variable.weight, entry * entry * weight);
                if (variable.reduced < -TOLERANCE && variable.reduced * variable.reduced > steepest * variable.weight) {
                    steepest = variable.reduced * variable.reduced / variable.weight;
                    best = variable;
                }
            }
        }
        return best;
    }

    private void exchange(Variable entering, int place) {
        double step = values[place] / direction[place];
        for (int row = 0; row < size; row++) {
            double[] column = inverse[row];
            double factor = column[place] / direction[place];
            if (Math.abs(factor) > TOLERANCE * TOLERANCE) {
                for (int other = 0; other < size; other++) {
                    column[other] -= factor * direction[other];
                }
            }
            column[place] = factor;
            pivotRow[row] = factor;
            values[row] = Math.max(0, values[row] - step * direction[row]);
        }
        values[place] = step;
        basis[place].place = -1;
        basis[place] = entering;
        entering.place = place;
    }

    private void startOver() {
        pivots = 0;
        variables.forEach(variable -> variable.place = -1);
        for (int row = 0; row < size; row++) {
            Arrays.fill(inverse[row], 0);
            inverse[row][row] = 1;
            basis[row] = variables.get(row);
            basis[row].place = row;
            values[row] = limits[row];
        }
    }

    /** Builds the inverse anew, which sheds the rounding errors. If the basis is no longer feasible, it is given up. */
    private void invert() {
        List<Variable> wanted = new ArrayList<>(List.of(basis));
        boolean[] taken = new boolean[size];
        for (int row = 0; row < size; row++) {
            taken[row] = wanted.remove(variables.get(row));
        }
        startOver();
        for (Variable variable : wanted) {
            aim(variable);
            int chosen = -1;
            for (int place = 0; place < size; place++) {
                chosen = !taken[place]
                                && Math.abs(direction[place]) > (chosen < 0 ? LEAST_PIVOT : Math.abs(direction[chosen]))
                        ? place
                        : chosen;
            }
            if (chosen >= 0) {
                exchange(variable, chosen);
                taken[chosen] = true;
            }
        }
        Arrays.fill(values, 0);
        for (int row = 0; row < size; row++) {
            for (int place = 0; place < size; place++) {
                values[place] += inverse[row][place] * limits[row];
            }
        }
        if (Arrays.stream(values).allMatch(value -> value > -LEAST_PIVOT)) {
            Arrays.setAll(values, place -> Math.max(0, values[place]));
        } else {
            startOver();
        }
    }
}
