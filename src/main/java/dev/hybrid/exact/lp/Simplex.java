package dev.hybrid.exact.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The simplex method with a dense inverse, for a program whose columns, costs and rows keep changing. It goes on from
 * its last basis: primal with Devex pricing after new columns, dual with steepest edges after new rows. Each row is an
 * equation with a unit column of each sign, whose costs bound its dual. Nothing that it computes is trusted: an error
 * costs only the strength of a bound.
 */
public final class Simplex {
    private static final double FEASIBLE = 1e-9;
    private static final double LEAST_PIVOT = 1e-7;
    private static final int PIVOTS_PER_INVERSION = 3_000;

    /** One solve gives up after this many pivots for each row. */
    private static final int PIVOTS_PER_ROW = 60;

    private static final double HEAVIEST = 1e6;

    /** A row to be added. Its unit column of the sign {@code slack} becomes basic. */
    public record Row(double limit, int slack) {}

    private final List<Variable> variables = new ArrayList<>();
    private final List<Variable> plus = new ArrayList<>();
    private final List<Variable> minus = new ArrayList<>();
    private double[] limits = {};
    private double[] duals = {};
    private Basis basis = new Basis(0);
    private double tolerance = 1e-9;
    private int pivots;
    private long work;

    /** A copy, and the way from each variable to its twin there. */
    public record Copy(Simplex simplex, UnaryOperator<Variable> twin) {}

    public Copy copy() {
        Simplex copy = new Simplex();
        Map<Variable, Variable> twins = new HashMap<>(2 * variables.size());
        for (Variable variable : variables) {
            Variable twin =
                    new Variable(variable.rows, variable.sign, variable.firstWeighted, variable.weights, variable.cost);
            twins.put(variable, twin);
            copy.variables.add(twin);
        }
        UnaryOperator<Variable> twin = variable -> Objects.requireNonNull(twins.get(variable));
        plus.forEach(variable -> copy.plus.add(twin.apply(variable)));
        minus.forEach(variable -> copy.minus.add(twin.apply(variable)));
        copy.limits = limits.clone();
        copy.duals = duals.clone();
        copy.basis = basis.copy(basis.size, twin);
        copy.pivots = pivots;
        return new Copy(copy, twin);
    }

    public Variable plus(int row) {
        return plus.get(row);
    }

    public Variable minus(int row) {
        return minus.get(row);
    }

    public double[] duals() {
        return duals;
    }

    public double value(Variable variable) {
        return variable.isBasic() ? basis.values[variable.place] : 0;
    }

    /** About how many multiplications all solves since the last call have taken. */
    public long takeWork() {
        long taken = work;
        work = 0;
        return taken;
    }

    public void add(Variable variable) {
        variables.add(variable);
    }

    /** Removes variables, none of which may be basic. */
    public void removeIf(Predicate<Variable> unwanted) {
        variables.removeIf(unwanted);
    }

    /** Changes the right-hand sides, and the reduced cost that counts as 0. */
    public void reset(double[] newLimits, double newTolerance) {
        limits = newLimits;
        tolerance = newTolerance;
        invert();
    }

    /** The function lists the new rows of each variable, by their numbers after the old ones. */
    public void addRows(List<Row> rows, Function<Variable, int[]> entries) {
        int old = basis.size;
        basis = basis.copy(old + rows.size(), variable -> variable);
        limits = Arrays.copyOf(limits, basis.size);
        duals = Arrays.copyOf(duals, basis.size);
        for (Variable variable : variables) {
            int[] more = entries.apply(variable);
            int had = variable.rows.length;
            variable.rows = Arrays.copyOf(variable.rows, had + more.length);
            System.arraycopy(more, 0, variable.rows, had, more.length);
            for (int at = 0; at < more.length && variable.isBasic(); at++) {
                double factor = variable.sign * rows.get(more[at] - old).slack;
                for (int row = 0; row < old; row++) {
                    basis.inverse[row][more[at]] -= factor * basis.inverse[row][variable.place];
                }
            }
        }
        for (int row = old; row < basis.size; row++) {
            Row added = rows.get(row - old);
            plus.add(new Variable(new int[] {row}, 1, 0));
            minus.add(new Variable(new int[] {row}, -1, 0));
            variables.addAll(List.of(plus(row), minus(row)));
            limits[row] = added.limit;
            basis.inverse[row][row] = added.slack;
            basis.put(added.slack > 0 ? plus(row) : minus(row), row, 0);
        }
        basis.computeValues(limits);
    }

    /** Removes rows, each of which must have a basic unit column. */
    public void removeRows(IntPredicate unwanted) {
        int[] rows = IntStream.range(0, basis.size).filter(unwanted.negate()).toArray();
        int[] renumbered = new int[basis.size];
        Arrays.fill(renumbered, -1);
        IntStream.range(0, rows.length).forEach(at -> renumbered[rows[at]] = at);
        for (Variable variable : variables) {
            int[] kept = new int[variable.rows.length];
            int count = 0;
            for (int row : variable.rows) {
                kept[count] = renumbered[row];
                count += renumbered[row] >= 0 ? 1 : 0;
            }
            variable.rows = Arrays.copyOf(kept, count);
        }
        List.of(variables, plus, minus).forEach(list -> list.removeIf(variable -> variable.rows.length == 0));
        Basis old = basis;
        basis = old.keeping(
                rows,
                IntStream.range(0, old.size)
                        .filter(place -> old.variables[place].rows.length > 0)
                        .toArray());
        limits = Arrays.stream(rows).mapToDouble(row -> limits[row]).toArray();
        duals = new double[rows.length];
    }

    public void solve(BooleanSupplier proceed) {
        price();
        if (!restoreFeasibility(proceed)) {
            startOver();
        }
        Variable entering = price();
        for (int left = PIVOTS_PER_ROW * basis.size; entering != null && left > 0 && proceed.getAsBoolean(); left--) {
            basis.aim(entering);
            int place = leaving();
            if (place < 0) {
                invert();
                break;
            }
            basis.values[place] = Math.max(0, basis.values[place]);
            entering = pivot(entering, place);
            if (pivots > PIVOTS_PER_INVERSION) {
                invert();
                if (!restoreFeasibility(proceed)) {
                    startOver();
                }
                entering = price();
            }
        }
        basis.correct(duals);
    }

    /** Computes the duals and reduced costs anew, and returns the variable to enter. */
    private @Nullable Variable price() {
        basis.correct(duals);
        Variable best = null;
        for (Variable variable : variables) {
            variable.reduced = variable.isBasic() ? 0 : variable.cost - variable.times(duals);
            variable.devex = variable.rows.length;
            best = variable.reduced < (best == null ? -tolerance : best.reduced) ? variable : best;
        }
        return best;
    }

    /** Harris's test: of the places that block first, within a tolerance, the one with the largest pivot. */
    private int leaving() {
        double[] direction = basis.direction;
        double reach = Double.POSITIVE_INFINITY;
        for (int place = 0; place < basis.size; place++) {
            if (direction[place] > LEAST_PIVOT) {
                reach = Math.min(reach, (Math.max(0, basis.values[place]) + FEASIBLE) / direction[place]);
            }
        }
        int chosen = -1;
        for (int place = 0; place < basis.size; place++) {
            if (direction[place] > (chosen < 0 ? LEAST_PIVOT : direction[chosen])
                    && basis.values[place] <= reach * direction[place]) {
                chosen = place;
            }
        }
        return chosen;
    }

    /** Returns the next variable to enter. */
    private @Nullable Variable pivot(Variable entering, int place) {
        double gain = entering.reduced;
        double weight = Math.min(HEAVIEST, entering.devex);
        basis.variables[place].devex = 1;
        exchange(entering, place);
        entering.reduced = 0;
        Variable best = null;
        double steepest = 0;
        for (Variable variable : variables) {
            if (!variable.isBasic()) {
                double entry = variable.times(basis.pivotRow);
                variable.reduced -= gain * entry;
                variable.devex = Math.max(variable.devex, entry * entry * weight);
                if (variable.reduced < -tolerance && variable.reduced * variable.reduced > steepest * variable.devex) {
                    steepest = variable.reduced * variable.reduced / variable.devex;
                    best = variable;
                }
            }
        }
        return best;
    }

    private void exchange(Variable entering, int place) {
        basis.exchange(entering, place);
        pivots++;
        work += (long) basis.size * basis.size / 2 + (long) variables.size() * entering.rows.length;
    }

    /** The dual method, in which a negative reduced cost counts as 0. Says whether no value is negative any more. */
    private boolean restoreFeasibility(BooleanSupplier proceed) {
        for (int left = PIVOTS_PER_ROW * basis.size; left > 0 && proceed.getAsBoolean(); left--) {
            int place = mostInfeasible();
            if (place < 0) {
                return true;
            }
            basis.readPivotRow(place);
            Variable entering = dualEntering();
            if (entering == null) {
                return false;
            }
            double step = Math.max(0, entering.reduced) / -entering.entry;
            for (Variable variable : variables) {
                variable.reduced += variable.isBasic() ? 0 : step * variable.entry;
            }
            basis.variables[place].reduced = step;
            basis.aim(entering);
            exchange(entering, place);
        }
        return false;
    }

    private int mostInfeasible() {
        double[] norms = null;
        int chosen = -1;
        double steepest = 0;
        for (int place = 0; place < basis.size; place++) {
            double value = basis.values[place];
            if (value < -10 * FEASIBLE) {
                norms = norms == null ? basis.norms() : norms;
                chosen = value * value > steepest * norms[place] ? place : chosen;
                steepest = Math.max(steepest, value * value / norms[place]);
            }
        }
        return chosen;
    }

    private @Nullable Variable dualEntering() {
        double reach = Double.POSITIVE_INFINITY;
        for (Variable variable : variables) {
            variable.entry = variable.isBasic() ? 0 : variable.times(basis.pivotRow);
            if (variable.entry < -LEAST_PIVOT) {
                reach = Math.min(reach, (Math.max(0, variable.reduced) + LEAST_PIVOT) / -variable.entry);
            }
        }
        Variable best = null;
        for (Variable variable : variables) {
            if (variable.entry < (best == null ? -LEAST_PIVOT : best.entry)
                    && variable.reduced <= -reach * variable.entry) {
                best = variable;
            }
        }
        return best;
    }

    /** The basis of unit columns, which is feasible. */
    private void startOver() {
        pivots = 0;
        variables.forEach(variable -> variable.place = -1);
        basis = new Basis(basis.size);
        for (int row = 0; row < basis.size; row++) {
            Variable unit = limits[row] < 0 ? minus(row) : plus(row);
            basis.inverse[row][row] = unit.sign;
            basis.put(unit, row, Math.abs(limits[row]));
        }
        Arrays.fill(duals, 0);
    }

    /** Builds the inverse anew, which sheds the rounding errors. Short columns go first, and keep it sparse. */
    private void invert() {
        Variable[] wanted = basis.variables.clone();
        Arrays.sort(wanted, (one, other) -> one.rows.length - other.rows.length);
        boolean[] taken = new boolean[basis.size];
        startOver();
        for (Variable variable : wanted) {
            basis.aim(variable);
            int chosen = -1;
            double largest = LEAST_PIVOT;
            for (int place = 0; place < basis.size; place++) {
                if (!taken[place] && Math.abs(basis.direction[place]) > largest) {
                    chosen = place;
                    largest = Math.abs(basis.direction[place]);
                }
            }
            if (chosen >= 0) {
                basis.exchange(variable, chosen);
                taken[chosen] = true;
            }
        }
        basis.computeValues(limits);
        price();
    }
}
