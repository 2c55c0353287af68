package dev.hybrid.exact.lp;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/** The basic variables, their values, and the dense inverse of their columns. */
final class Basis {
    private static final double NEGLIGIBLE = 1e-14;

    final int size;
    final Variable[] variables;
    final double[] values;

    /** By the program's row, then by place in the basis. */
    final double[][] inverse;

    /** The last column that was aimed, in terms of the basis. */
    final double[] direction;

    /** The inverse's entries for the place that was last exchanged or read. */
    final double[] pivotRow;

    Basis(int size) {
        this.size = size;
        variables = new Variable[size];
        values = new double[size];
        inverse = new double[size][size];
        direction = new double[size];
        pivotRow = new double[size];
    }

    void put(Variable variable, int place, double value) {
        variables[place] = variable;
        variable.place = place;
        values[place] = value;
    }

    /** A copy with room for more rows. */
    Basis copy(int newSize, UnaryOperator<Variable> twin) {
        Basis copy = new Basis(newSize);
        for (int at = 0; at < size; at++) {
            System.arraycopy(inverse[at], 0, copy.inverse[at], 0, size);
            copy.put(twin.apply(variables[at]), at, values[at]);
        }
        return copy;
    }

    /** What is left without some rows and the places of their basic unit columns. */
    Basis keeping(int[] rows, int[] places) {
        Basis rest = new Basis(rows.length);
        for (int at = 0; at < rows.length; at++) {
            for (int place = 0; place < places.length; place++) {
                rest.inverse[at][place] = inverse[rows[at]][places[place]];
            }
            rest.put(variables[places[at]], at, values[places[at]]);
        }
        return rest;
    }

    void aim(Variable variable) {
        Arrays.fill(direction, 0);
        for (int row : variable.rows) {
            addMultiple(direction, variable.sign, inverse[row]);
        }
        for (int at = 0; at < variable.weights.length; at++) {
            addMultiple(direction, variable.weights[at], inverse[variable.firstWeighted + at]);
        }
    }

    void readPivotRow(int place) {
        for (int row = 0; row < size; row++) {
            pivotRow[row] = inverse[row][place];
        }
    }

    /** Brings in the variable that was aimed last. */
    void exchange(Variable entering, int place) {
        double step = values[place] / direction[place];
        for (int row = 0; row < size; row++) {
            double[] column = inverse[row];
            double factor = column[place] / direction[place];
            if (Math.abs(factor) > NEGLIGIBLE) {
                addMultiple(column, -factor, direction);
            }
            column[place] = factor;
            pivotRow[row] = factor;
        }
        addMultiple(values, -step, direction);
        variables[place].place = -1;
        put(entering, place, step);
    }

    void computeValues(double[] limits) {
        Arrays.fill(values, 0);
        for (int row = 0; row < size; row++) {
            addMultiple(values, limits[row], inverse[row]);
        }
    }

    /** Moves the duals so that no basic variable has a reduced cost. Repeating this sheds rounding errors. */
    void correct(double[] duals) {
        for (int place = 0; place < size; place++) {
            direction[place] = variables[place].cost - variables[place].times(duals);
        }
        for (int row = 0; row < size; row++) {
            double sum = 0;
            for (int place = 0; place < size; place++) {
                sum += inverse[row][place] * direction[place];
            }
            duals[row] += sum;
        }
    }

    /** The squared length of each place's entries in the inverse. */
    double[] norms() {
        double[] norms = new double[size];
        for (double[] column : inverse) {
            for (int place = 0; place < norms.length; place++) {
                norms[place] += column[place] * column[place];
            }
        }
        return norms;
    }

    private static void addMultiple(double[] sum, double factor, double[] term) {
        for (int at = 0; at < sum.length; at++) {
            sum[at] += factor * term[at];
        }
    }
}
