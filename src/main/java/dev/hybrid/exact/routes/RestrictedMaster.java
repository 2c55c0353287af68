package dev.hybrid.exact.routes;

import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.exact.lp.Simplex;
import dev.hybrid.exact.lp.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The linear program that covers each customer once with fractions of routes. Its duals are the multipliers. They are
 * kept in a box around the best ones so far (Marsten's boxstep method), without which they swing wildly. Row 0 counts
 * the vehicles.
 */
final class RestrictedMaster {
    /** Below this, a value is put down to the perturbation. */
    static final double NOISE = 1e-3;

    /** Limits that differ a little keep the simplex method from stalling. */
    private static final double PERTURBATION = 1e-6;

    private static final double FIRST_WIDTH = 0.15;
    private static final int COLUMNS_PER_ROW = 12;

    /** A route with a positive value. */
    record Share(Column column, double value) {}

    private final RouteCosts tariff;
    private final double unit;
    private final Simplex simplex;
    private final Map<Column, Variable> columns = new LinkedHashMap<>();
    private long[] centre;
    private long centreValue = Long.MIN_VALUE;
    private double width = FIRST_WIDTH;

    /** The unit is about the size of one multiplier. */
    RestrictedMaster(RouteCosts tariff, long[] centre, double unit) {
        this.tariff = tariff;
        this.centre = centre;
        this.unit = unit;
        SplittableRandom random = new SplittableRandom(0);
        simplex = new Simplex();
        simplex.addRows(
                IntStream.range(0, tariff.end)
                        .mapToObj(row -> new Simplex.Row(
                                (row == 0 ? tariff.vehicles : 1) + PERTURBATION * (1 + random.nextDouble()), 1))
                        .toList(),
                variable -> new int[0]);
        simplex.minus(0).setCost(tariff.range / unit * tariff.end);
    }

    /** Says whether the route is new. */
    boolean add(Column column) {
        if (columns.containsKey(column)) {
            return false;
        }
        Variable variable = new Variable(
                Arrays.copyOf(column.stops(), column.stops().length + 1),
                1,
                (double) column.cost() * (double) tariff.scale / unit);
        columns.put(column, variable);
        simplex.add(variable);
        return true;
    }

    /** Returns the multipliers. */
    long[] solve(BooleanSupplier proceed) {
        for (int row = 1; row < tariff.end; row++) {
            double top = (double) centre[row] / unit + width;
            simplex.plus(row).setCost(tariff.problem.isOptional(row) ? Math.min(0, top) : top);
            simplex.minus(row).setCost(2 * width - top);
        }
        simplex.solve(proceed);
        if (!proceed.getAsBoolean()) {
            throw new WorkStopped("the time ran out");
        }
        if (columns.size() > COLUMNS_PER_ROW * tariff.end) {
            double median = columns.values().stream()
                    .mapToDouble(Variable::reduced)
                    .sorted()
                    .toArray()[columns.size() / 2];
            forget(entry -> entry.getValue().reduced() > median);
        }
        long[] multipliers = new long[tariff.end];
        for (int row = 1; row < tariff.end; row++) {
            double top = tariff.problem.isOptional(row) ? 0 : tariff.range;
            multipliers[row] = Math.round(Math.max(-tariff.range, Math.min(top, simplex.duals()[row] * unit)));
        }
        return multipliers;
    }

    /** Only a route whose reduced cost is below this can lower the program's value. */
    long threshold() {
        return (long) Math.min(0, (simplex.duals()[0] - NOISE * NOISE) * unit) - tariff.end;
    }

    /** Moves the box to these multipliers if their scaled bound is the best so far. */
    void learn(long[] multipliers, long value) {
        if (value > centreValue) {
            centre = multipliers;
            centreValue = value;
        }
    }

    /**
     * When no route is left to add: moves and widens the box if it held the multipliers back, and says whether it did.
     */
    boolean release(long[] multipliers) {
        boolean held = false;
        for (int row = 1; row < tariff.end; row++) {
            Variable lack = simplex.plus(row);
            held |= simplex.value(simplex.minus(row)) > NOISE
                    || (simplex.value(lack) > NOISE && !(tariff.problem.isOptional(row) && lack.cost() == 0));
        }
        centre = multipliers;
        centreValue = Long.MIN_VALUE;
        width = held ? 2 * width : FIRST_WIDTH / 2;
        return held && width * unit < tariff.range;
    }

    /** Takes routes out. Those in the basis are made so dear that they leave it. */
    void drop(Predicate<Column> unwanted) {
        columns.forEach((column, variable) -> variable.setCost(
                variable.cost() + (unwanted.test(column) ? (column.stops().length + 1) * (1 + width) : 0)));
        forget(entry -> unwanted.test(entry.getKey()));
    }

    private void forget(Predicate<Map.Entry<Column, Variable>> test) {
        Set<Variable> gone = new HashSet<>();
        columns.entrySet()
                .removeIf(entry -> !entry.getValue().isBasic() && test.test(entry) && gone.add(entry.getValue()));
        simplex.removeIf(gone::contains);
    }

    List<Share> solution() {
        List<Share> shares = new ArrayList<>();
        columns.forEach((column, variable) -> {
            if (simplex.value(variable) > NOISE) {
                shares.add(new Share(column, simplex.value(variable)));
            }
        });
        return shares;
    }
}
