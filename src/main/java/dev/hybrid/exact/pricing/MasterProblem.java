package dev.hybrid.exact.pricing;

import dev.hybrid.exact.cover.PlanCosts;
import dev.hybrid.exact.cover.RouteColumn;
import dev.hybrid.exact.lp.Simplex;
import dev.hybrid.exact.lp.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * The linear program over the routes found so far, in units of {@link PlanCosts#unit}, with the rows that the
 * {@link RoutingModel} lays out. Any row may be broken at a penalty, which grows while it is paid.
 */
final class MasterProblem {
    /** Below this, a value is put down to the perturbation. */
    static final double NOISE = 1e-4;
    /** Limits that differ a little keep the simplex method from stalling. */
    private static final double PERTURBATION = 1e-7;

    private static final double FIRST_PENALTY = 8;
    /** A subset row with a high price makes labels hard to compare. */
    private static final double SUBSET_PENALTY = 0.1;

    private static final double PENALTY_GROWTH = 4;
    private static final int COLUMNS_PER_ROW = 5;

    /** A route with a positive value. */
    record Share(RouteColumn route, double value) {
        int[] stops() {
            return route.stops();
        }
    }

    final RoutingModel model;
    /** Whether its routes come from a complete list. */
    final boolean listed;

    private final PlanCosts costs;
    private final Simplex simplex;
    private final List<Cut> cuts = new ArrayList<>();
    private final Map<RouteColumn, Variable> columns = new LinkedHashMap<>();
    /** Columns that are no routes any more, until they have left the basis. */
    private final Map<Variable, RouteColumn> retired = new LinkedHashMap<>();
    /** The duals of the best Lagrangian bound, towards which the pricing is smoothed (Wentges). */
    private double[] centre;

    MasterProblem(RoutingModel model, boolean listed) {
        this.model = model;
        this.listed = listed;
        costs = model.costs;
        simplex = new Simplex();
        centre = new double[model.firstCutRow];
        simplex.addRows(
                IntStream.range(0, centre.length)
                        .mapToObj(row -> new Simplex.Row(perturbed(row), 1))
                        .toList(),
                variable -> new int[0]);
        for (int row = 0; row < centre.length; row++) {
            int stop = model.customerOf(row);
            if (stop > 0) {
                simplex.plus(row).setCost(costs.requires(stop) ? FIRST_PENALTY : highestDual(row));
                simplex.minus(row).setCost((double) model.problem.tariff().prize(stop) / costs.unit);
            } else {
                simplex.minus(row).setCost(FIRST_PENALTY * model.end);
            }
        }
    }

    MasterProblem(MasterProblem other) {
        model = other.model;
        listed = other.listed;
        costs = other.costs;
        Simplex.Copy copy = other.simplex.copy();
        simplex = copy.simplex();
        cuts.addAll(other.cuts);
        other.columns.forEach(
                (column, variable) -> columns.put(column, copy.twin().apply(variable)));
        other.retired.forEach((variable, column) -> retired.put(copy.twin().apply(variable), column));
        centre = other.centre;
    }

    int rowCount() {
        return model.firstCutRow + cuts.size();
    }

    double limit(int row) {
        if (row >= model.firstCutRow) {
            return cuts.get(row - model.firstCutRow).limit();
        }
        return row < model.graphs.length ? model.graphs[row].vehicles : model.customerOf(row) > 0 ? 1 : 0;
    }

    /** 1 if the row is a lower limit, -1 if it is an upper one, and 0 if it is an equation. */
    int sign(int row) {
        if (row >= model.firstCutRow) {
            return cuts.get(row - model.firstCutRow).sign();
        }
        return model.customerOf(row) > 0 && costs.requires(model.customerOf(row)) ? 0 : -1;
    }

    /** For an upper limit: 0, or the penalty of an optional customer. */
    double highestDual(int row) {
        return model.customerOf(row) == 0
                ? 0
                : (double) model.problem.tariff().penalty(model.customerOf(row)) / costs.unit;
    }

    /** Each row is loosened, so that no penalty is paid for the perturbation alone. */
    private double perturbed(int row) {
        return limit(row) + (sign(row) < 0 ? PERTURBATION : -PERTURBATION) * (1 + row * 0.6180339887 % 1);
    }

    List<Cut> cuts() {
        return cuts;
    }

    long takeWork() {
        return simplex.takeWork();
    }

    /** Solves it, and returns its value in scaled ticks. */
    double solve(Goal goal) {
        simplex.solve(goal::proceed);
        goal.check();
        if (columns.size() > COLUMNS_PER_ROW * centre.length + 100) {
            double[] reduced = columns.values().stream()
                    .mapToDouble(Variable::reduced)
                    .sorted()
                    .toArray();
            forget(variable -> variable.reduced() > reduced[reduced.length * 3 / 5]);
        } else if (!retired.isEmpty()) {
            forget(variable -> false);
        }
        double value = 0;
        for (int row = 0; row < centre.length; row++) {
            value += simplex.duals()[row] * limit(row);
        }
        return value * costs.unit * (double) costs.scale;
    }

    private void forget(Predicate<Variable> unwanted) {
        Set<Variable> gone = new HashSet<>();
        columns.values().removeIf(variable -> !variable.isBasic() && unwanted.test(variable) && gone.add(variable));
        retired.keySet().removeIf(variable -> !variable.isBasic() && gone.add(variable));
        simplex.removeIf(gone::contains);
    }

    /** Takes the perturbation off, for the last digits of a bound. */
    void sharpen() {
        simplex.reset(IntStream.range(0, centre.length).mapToDouble(this::limit).toArray(), 1e-13);
    }

    /** The duals with this weight on the centre. */
    double[] point(double weight) {
        double[] point = simplex.duals().clone();
        Arrays.setAll(point, row -> weight * centre[row] + (1 - weight) * point[row]);
        return point;
    }

    void recentre(double[] point) {
        centre = point;
    }

    /** Adds the route unless it is there; says whether it is new and would lower the value. */
    boolean add(RouteColumn column, boolean always) {
        if (columns.containsKey(column)) {
            return false;
        }
        Variable variable = variable(column);
        boolean improves = variable.cost() - variable.times(simplex.duals()) < -1e-12;
        if (improves || always) {
            columns.put(column, variable);
            simplex.add(variable);
        }
        return improves;
    }

    /** The route as a column of the present rows. A listed route is real, and needs none for its resources. */
    Variable variable(RouteColumn column) {
        IntStream.Builder rows = IntStream.builder().add(column.group());
        for (int stop : column.stops()) {
            if (stop < model.end) {
                rows.add(model.customerRow(stop));
            }
        }
        return new Variable(
                withCuts(rows, column, 0),
                model.firstResourceRow(column.group()),
                listed ? new double[0] : model.excess(column),
                (double) column.cost() / costs.unit);
    }

    private int[] withCuts(IntStream.Builder rows, RouteColumn column, int firstCut) {
        for (int at = firstCut; at < cuts.size(); at++) {
            for (int count = cuts.get(at).coefficient(column, listed); count > 0; count--) {
                rows.add(model.firstCutRow + at);
            }
        }
        return rows.build().toArray();
    }

    /** Says whether there were any. */
    boolean addCuts(List<Cut> more) {
        if (more.isEmpty()) {
            return false;
        }
        int first = cuts.size();
        cuts.addAll(more);
        Map<Variable, RouteColumn> routes = new HashMap<>(retired);
        columns.forEach((column, variable) -> routes.put(variable, column));
        simplex.addRows(
                IntStream.range(model.firstCutRow + first, rowCount())
                        .mapToObj(row -> new Simplex.Row(perturbed(row), -sign(row)))
                        .toList(),
                variable -> {
                    RouteColumn column = routes.get(variable);
                    return column == null ? new int[0] : withCuts(IntStream.builder(), column, first);
                });
        centre = Arrays.copyOf(centre, rowCount());
        for (int row = model.firstCutRow + first; row < centre.length; row++) {
            boolean mild = !listed && isSubsetRow(row);
            (sign(row) > 0 ? simplex.plus(row) : simplex.minus(row)).setCost(mild ? SUBSET_PENALTY : FIRST_PENALTY);
        }
        return true;
    }

    /** Drops the cuts that do not bind. */
    void dropIdleCuts() {
        dropSlackCuts(row -> true);
    }

    /** Before the first solve, drops the cuts that have no price at the centre. */
    void dropUnpricedCuts() {
        dropSlackCuts(row -> centre[row] == 0);
    }

    private void dropSlackCuts(IntPredicate unwanted) {
        boolean[] idle = new boolean[centre.length];
        for (int row = model.firstCutRow; row < idle.length; row++) {
            idle[row] = unwanted.test(row)
                    && !cuts.get(row - model.firstCutRow).isDecision()
                    && (isFree(simplex.minus(row)) || isFree(simplex.plus(row)));
        }
        simplex.removeRows(row -> idle[row]);
        double[] old = centre;
        centre = IntStream.range(0, idle.length)
                .filter(row -> !idle[row])
                .mapToDouble(row -> old[row])
                .toArray();
        for (int row = idle.length - 1; row >= model.firstCutRow; row--) {
            if (idle[row]) {
                cuts.remove(row - model.firstCutRow);
            }
        }
    }

    private static boolean isFree(Variable unit) {
        return unit.isBasic() && unit.cost() == 0;
    }

    /** Raises each penalty that is being paid, and says whether there was one. */
    boolean raisePenalties() {
        List<Variable> paid = new ArrayList<>(retired.keySet());
        for (int row = 0; row < centre.length; row++) {
            if (sign(row) >= 0) {
                paid.add(simplex.plus(row));
            }
            if (sign(row) <= 0 && (listed || !isSubsetRow(row))) {
                paid.add(simplex.minus(row));
            }
        }
        double highest = costs.range / costs.unit / (double) costs.scale;
        paid.removeIf(variable -> simplex.value(variable) <= NOISE || variable.cost() > highest);
        paid.forEach(variable -> variable.setCost(PENALTY_GROWTH * Math.abs(variable.cost()) + 1));
        return !paid.isEmpty();
    }

    private boolean isSubsetRow(int row) {
        return row >= model.firstCutRow && cuts.get(row - model.firstCutRow).kind() == Cut.Kind.SUBSET;
    }

    /** Lets the subset rows that are at their penalty take a higher price. Says whether there was one. */
    boolean strengthenSubsetRows() {
        boolean any = false;
        for (int row = model.firstCutRow; row < centre.length; row++) {
            Variable excess = simplex.minus(row);
            if (isSubsetRow(row)
                    && simplex.value(excess) > NOISE
                    && excess.cost() > 0
                    && excess.cost() < FIRST_PENALTY) {
                excess.setCost(2.5 * excess.cost());
                any = true;
            }
        }
        return any;
    }

    /** Takes all price from the newer half of the subset rows that can have one. Says whether there was one. */
    boolean weakenSubsetRows() {
        int[] rows = IntStream.range(model.firstCutRow, centre.length)
                .filter(row -> isSubsetRow(row) && simplex.minus(row).cost() > 0)
                .toArray();
        centre = centre.clone();
        for (int at = rows.length / 2; at < rows.length; at++) {
            simplex.minus(rows[at]).setCost(0);
            centre[rows[at]] = 0;
        }
        return rows.length > 0;
    }

    /** Gives each route its cost by another rule, and takes out those for which that is {@link RoutingModel#NONE}. */
    void recost(ToLongFunction<RouteColumn> rule) {
        Map<RouteColumn, Variable> old = new LinkedHashMap<>(columns);
        columns.clear();
        old.forEach((column, variable) -> {
            long cost = rule.applyAsLong(column);
            if (cost == RoutingModel.NONE) {
                variable.setCost(variable.cost() + FIRST_PENALTY * column.stops().length);
                retired.put(variable, column);
            } else {
                variable.setCost((double) cost / costs.unit);
                columns.put(column.at(cost), variable);
            }
        });
        forget(variable -> false);
    }

    List<RouteColumn> routes() {
        return List.copyOf(columns.keySet());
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
