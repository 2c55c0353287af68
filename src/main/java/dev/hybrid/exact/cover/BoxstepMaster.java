package dev.hybrid.exact.cover;

import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.exact.lp.Simplex;
import dev.hybrid.exact.lp.Variable;
import dev.hybrid.model.VehicleType;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The linear program that covers each customer once with fractions of routes. Its duals are the multipliers. They are
 * kept in a box around the best ones so far (Marsten's boxstep method), without which they swing wildly. A row for each
 * type of vehicle follows those of the customers.
 */
final class BoxstepMaster {
    /** Below this, a value is put down to the perturbation. */
    static final double NOISE = 1e-3;
    /** Limits that differ a little keep the simplex method from stalling. */
    private static final double PERTURBATION = 1e-6;

    private static final double FIRST_WIDTH = 0.15;
    private static final double WIDEST = 1e6;
    private static final int COLUMNS_PER_ROW = 12;

    private final PlanCosts costs;
    private final int customers;
    /** A scaled cost of this size counts 1 in the program. */
    private final double unit;

    private final Simplex simplex = new Simplex();
    private final Map<RouteColumn, Variable> columns = new LinkedHashMap<>();
    private long[] centre;
    private long centreValue = Long.MIN_VALUE;
    private double width = FIRST_WIDTH;

    BoxstepMaster(PlanCosts costs, long[] centre, double unit) {
        this.costs = costs;
        this.centre = centre;
        this.unit = unit;
        customers = costs.end - 1;
        List<VehicleType> types = costs.problem.types();
        SplittableRandom random = new SplittableRandom(0);
        simplex.addRows(
                IntStream.range(0, customers + types.size())
                        .map(row ->
                                row < customers ? 1 : types.get(row - customers).count())
                        .mapToObj(limit -> new Simplex.Row(limit + PERTURBATION * (1 + random.nextDouble()), 1))
                        .toList(),
                variable -> new int[0]);
        IntStream.range(0, types.size())
                .forEach(type -> simplex.minus(customers + type).setCost(WIDEST * costs.end));
    }

    /** Says whether the route is new. */
    boolean add(RouteColumn column) {
        if (columns.containsKey(column)) {
            return false;
        }
        int[] rows = IntStream.concat(
                        IntStream.of(column.stops())
                                .filter(stop -> stop <= customers)
                                .map(stop -> stop - 1),
                        IntStream.of(customers + column.group()))
                .toArray();
        Variable variable = new Variable(rows, 1, (double) column.cost() * (double) costs.scale / unit);
        columns.put(column, variable);
        simplex.add(variable);
        return true;
    }

    /** Returns the multipliers. */
    long[] solve(BooleanSupplier proceed) {
        for (int stop = 1; stop <= customers; stop++) {
            double top = (double) centre[stop] / unit + width;
            simplex.plus(stop - 1).setCost(Math.min(top, highest(stop)));
            simplex.minus(stop - 1).setCost(2 * width - top);
        }
        simplex.solve(proceed);
        if (!proceed.getAsBoolean()) {
            throw new WorkStopped("the time ran out");
        }
        if (columns.size() > COLUMNS_PER_ROW * costs.end) {
            double median = columns.values().stream()
                    .mapToDouble(Variable::reduced)
                    .sorted()
                    .toArray()[columns.size() / 2];
            Set<Variable> gone = new HashSet<>();
            columns.values()
                    .removeIf(variable -> !variable.isBasic() && variable.reduced() > median && gone.add(variable));
            simplex.removeIf(gone::contains);
        }
        long[] multipliers = new long[costs.end];
        for (int stop = 1; stop <= customers; stop++) {
            long dual = Math.round(Math.max(-costs.range, Math.min(costs.range, simplex.duals()[stop - 1] * unit)));
            multipliers[stop] = Math.min(dual, costs.highestMultiplier(stop));
        }
        return multipliers;
    }

    private double highest(int stop) {
        return (double) costs.highestMultiplier(stop) / unit;
    }

    /** Only a route of this type whose reduced cost is below the result can lower the program's value. */
    long threshold(int type) {
        return (long) Math.min(0, (simplex.duals()[customers + type] - NOISE * NOISE) * unit) - costs.end;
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
        for (int stop = 1; stop <= customers; stop++) {
            Variable lack = simplex.plus(stop - 1);
            held |= simplex.value(simplex.minus(stop - 1)) > NOISE
                    || (simplex.value(lack) > NOISE && lack.cost() < highest(stop));
        }
        centre = multipliers;
        centreValue = Long.MIN_VALUE;
        width = held ? 2 * width : FIRST_WIDTH / 2;
        return held && width < WIDEST;
    }

    /** For each two customers, the share of the solution's routes that have both. */
    double[][] together() {
        double[][] together = new double[costs.problem.places()][costs.problem.places()];
        columns.forEach((column, variable) -> {
            for (int one = 0; one < column.stops().length && simplex.value(variable) > NOISE; one++) {
                for (int other : column.stops()) {
                    together[column.stops()[one]][other] += simplex.value(variable);
                }
            }
        });
        return together;
    }
}
