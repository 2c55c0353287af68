package dev.hybrid.exact.fleet;

import dev.hybrid.exact.lp.Simplex;
import dev.hybrid.exact.lp.Variable;
import dev.hybrid.problem.Problem;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The linear program over the routes found so far: a row for each customer, and two for each type of vehicle, with the
 * most and the fewest to use. The customers' duals are kept in a box. Costs are divided by a typical one inside.
 */
final class FleetMaster {
    private static final double TOLERANCE = 1e-7;
    private static final double FORBIDDEN = 1e6;

    /** Past so many columns for each row, the dearer half of those outside the basis goes. */
    private static final int COLUMNS_PER_ROW = 40;

    private record Entry(FleetColumn column, Variable variable) {}

    private final Problem problem;
    private final double unit;
    private final int customers;
    private final int types;
    private final Simplex simplex = new Simplex();
    private final Map<Long, Entry> entries = new LinkedHashMap<>();

    FleetMaster(Problem problem, double unit) {
        this.problem = problem;
        this.unit = unit;
        customers = problem.customers();
        types = problem.roster().types().size();
        simplex.addRows(Collections.nCopies(customers + 2 * types, new Simplex.Row(0, 1)), variable -> new int[0]);
        for (int row = customers; row < customers + 2 * types; row += 2) {
            simplex.minus(row).setCost(FORBIDDEN);
            simplex.plus(row + 1).setCost(FORBIDDEN);
        }
    }

    void restrict(int[] fewest, int[] most) {
        double[] limits = new double[customers + 2 * types];
        Arrays.fill(limits, 1);
        for (int type = 0; type < types; type++) {
            limits[customers + 2 * type] = most[type];
            limits[customers + 2 * type + 1] = fewest[type];
        }
        simplex.reset(limits, TOLERANCE);
    }

    /** Says whether the column is new, or cheaper than its like. */
    boolean add(FleetColumn column) {
        Entry known = entries.get(column.key());
        if (known != null && known.variable.cost() <= column.cost() / unit + TOLERANCE) {
            return false;
        }
        Variable variable = known == null ? new Variable(rows(column), 1, 0) : known.variable;
        variable.setCost(column.cost() / unit);
        if (known == null) {
            simplex.add(variable);
        }
        entries.put(column.key(), new Entry(column, variable));
        return true;
    }

    private int[] rows(FleetColumn column) {
        int row = customers + 2 * column.type();
        return IntStream.concat(Arrays.stream(column.stops()).map(stop -> stop - 1), IntStream.of(row, row + 1))
                .toArray();
    }

    void forbid(Predicate<FleetColumn> unwanted) {
        entries.values().stream()
                .filter(entry -> unwanted.test(entry.column))
                .forEach(entry -> entry.variable.setCost(FORBIDDEN));
    }

    /** Returns the customers' duals, which lie between the two given ones. */
    double[] solve(double[] low, double[] high, BooleanSupplier proceed) {
        for (int stop = 1; stop <= customers; stop++) {
            simplex.plus(stop - 1).setCost(high[stop] / unit);
            simplex.minus(stop - 1).setCost(-low[stop] / unit);
        }
        simplex.solve(proceed);
        if (entries.size() > COLUMNS_PER_ROW * (customers + types)) {
            double median = entries.values().stream()
                    .mapToDouble(entry -> entry.variable.reduced())
                    .sorted()
                    .toArray()[entries.size() / 2];
            Predicate<Variable> dear = variable -> !variable.isBasic() && variable.reduced() > median;
            Set<Variable> gone =
                    entries.values().stream().map(Entry::variable).filter(dear).collect(Collectors.toSet());
            entries.values().removeIf(entry -> gone.contains(entry.variable));
            simplex.removeIf(gone::contains);
        }
        double[] duals = new double[problem.end()];
        Arrays.setAll(
                duals,
                stop -> stop == 0 ? 0 : Math.max(low[stop], Math.min(high[stop], unit * simplex.duals()[stop - 1])));
        return duals;
    }

    /** Whether the column would lower the last solution's cost. */
    boolean improves(FleetColumn column) {
        return column.cost() / unit
                        - Arrays.stream(rows(column))
                                .mapToDouble(row -> simplex.duals()[row])
                                .sum()
                < -100 * TOLERANCE;
    }

    /** By how much the last solution serves the customer too little; negative if too much. */
    double shortage(int customer) {
        return simplex.value(simplex.plus(customer - 1)) - simplex.value(simplex.minus(customer - 1));
    }

    /** For each type, the least cost of a known column less these prices; infinite if it has none. */
    double[] least(double[] prices) {
        double[] least = new double[types];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (Entry entry : entries.values()) {
            if (entry.variable.cost() < FORBIDDEN) {
                least[entry.column.type()] = Math.min(least[entry.column.type()], entry.column.reduced(prices));
            }
        }
        return least;
    }

    /** The columns of the last solution, and their values. */
    Map<FleetColumn, Double> solution() {
        Map<FleetColumn, Double> used = new LinkedHashMap<>();
        for (Entry entry : entries.values()) {
            if (simplex.value(entry.variable) > 1e-6) {
                used.put(entry.column, simplex.value(entry.variable));
            }
        }
        return used;
    }
}
