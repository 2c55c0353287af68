package dev.hybrid.exact.pricing;

import dev.hybrid.exact.cover.RouteColumn;
import dev.hybrid.exact.lp.Variable;
import dev.hybrid.exact.pricing.MasterProblem.Share;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A master's rows with an entropy term, solved roughly by scaling one row after another (iterative proportional
 * fitting). A route's value is e to the power of minus its reduced cost over a temperature. A sweep costs about one
 * simplex pivot, and the duals are central and move little, which is what early pricing needs.
 */
final class EntropicMaster {
    private static final int COLUMNS_PER_ROW = 20;
    private static final int SWEEPS = 16;
    /** A route's value is capped at e to this power, and one step moves a dual by at most so many temperatures. */
    private static final double MAX_EXPONENT = 30;

    private static final double MAX_STEP = 3;
    /** A route whose reduced cost is more temperatures than this plays no part in a round. */
    private static final double NEGLIGIBLE = 18;
    /** A customer's or a cut's dual stays within so many temperatures of the centre. */
    private static final double BOX = 1.5;

    private static final class Entry {
        private final RouteColumn column;
        private Variable variable;
        private int rowCount;
        private double reduced;

        Entry(RouteColumn column, MasterProblem master) {
            this.column = column;
            variable = master.variable(column);
            rowCount = master.rowCount();
        }
    }

    private final MasterProblem master;
    private final RoutingModel model;
    private final List<Entry> entries = new ArrayList<>();
    private final Set<RouteColumn> known = new HashSet<>();
    private List<Entry> active = List.of();
    private double[] values = {};
    private double[] duals;
    private long work;

    /** It takes its rows from the master, which may gain more. */
    EntropicMaster(MasterProblem master, double[] duals) {
        this.master = master;
        this.duals = duals;
        model = master.model;
    }

    double[] point() {
        return Arrays.copyOf(duals, master.rowCount());
    }

    long takeWork() {
        long taken = work;
        work = 0;
        return taken;
    }

    boolean has(RouteColumn column) {
        return known.contains(column);
    }

    void add(RouteColumn column) {
        if (known.add(column)) {
            entries.add(new Entry(column, master));
        }
    }

    private double reduced(Entry entry) {
        if (entry.rowCount < master.rowCount()) {
            entry.variable = master.variable(entry.column);
            entry.rowCount = master.rowCount();
        }
        entry.reduced = entry.variable.cost() - entry.variable.times(duals);
        return entry.reduced;
    }

    /** The routes of least reduced cost. */
    List<RouteColumn> best(int count) {
        duals = point();
        entries.forEach(this::reduced);
        entries.sort(Comparator.comparingDouble(entry -> entry.reduced));
        return entries.stream().limit(count).map(entry -> entry.column).toList();
    }

    List<Share> solution() {
        List<Share> shares = new ArrayList<>();
        for (int at = 0; at < values.length; at++) {
            if (values[at] > MasterProblem.NOISE) {
                shares.add(new Share(active.get(at).column, values[at]));
            }
        }
        return shares;
    }

    void fit(double temperature, double[] centre) {
        duals = point();
        if (entries.size() > COLUMNS_PER_ROW * model.end) {
            int kept = best(entries.size() * 3 / 4).size();
            entries.subList(kept, entries.size()).forEach(entry -> known.remove(entry.column));
            entries.subList(kept, entries.size()).clear();
        }
        active = entries.stream()
                .filter(entry -> reduced(entry) < NEGLIGIBLE * temperature)
                .toList();
        int[][] routes = byRow();
        values = new double[active.size()];
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            // While a value is at its cap, scaling it is not exact.
            if (Integer.bitCount(sweep) <= 1) {
                Arrays.setAll(values, at -> Math.exp(Math.min(MAX_EXPONENT, -reduced(active.get(at)) / temperature)));
            }
            for (int row = 0; row < routes.length; row++) {
                if (row >= model.firstCutRow || row < model.firstResourceRow(0)) {
                    scale(row, routes[row], temperature, row < centre.length ? centre[row] : 0);
                }
            }
            for (int group = 0; group < model.groups.length; group++) {
                for (int at = 0; at < model.pricedResources[group].length; at++) {
                    balance(model.firstResourceRow(group), at, routes[group], temperature);
                }
            }
        }
    }

    /** For each row its routes, as often as each has it. */
    private int[][] byRow() {
        int[] counts = new int[duals.length];
        for (Entry entry : active) {
            for (int row : entry.variable.rows()) {
                counts[row]++;
            }
        }
        int[][] routes = new int[duals.length][];
        Arrays.setAll(routes, row -> new int[counts[row]]);
        for (int at = 0; at < active.size(); at++) {
            for (int row : active.get(at).variable.rows()) {
                routes[row][--counts[row]] = at;
            }
        }
        return routes;
    }

    /** One Newton step on the logarithm of the row's sum. */
    private void scale(int row, int[] routes, double temperature, double centre) {
        double sum = 0;
        double curvature = 0;
        for (int at = 0, repeats = 0; at < routes.length; at++) {
            repeats = at > 0 && routes[at] == routes[at - 1] ? repeats + 1 : 0;
            sum += values[routes[at]];
            curvature += (2 * repeats + 1) * values[routes[at]];
        }
        work += routes.length / 4;
        double step = sum > 0 ? Math.log(master.limit(row) / sum) * sum / curvature : MAX_STEP;
        double dual = duals[row] + temperature * Math.max(-MAX_STEP, Math.min(MAX_STEP, step));
        double width = row < model.groups.length ? Double.POSITIVE_INFINITY : BOX * temperature;
        dual = Math.max(centre - width, Math.min(centre + width, dual));
        dual = master.sign(row) > 0
                ? Math.max(0, dual)
                : master.sign(row) < 0 ? Math.min(master.highestDual(row), dual) : dual;
        double factor = Math.exp((dual - duals[row]) / temperature);
        duals[row] = dual;
        for (int at = 0; at < routes.length && factor != 1; at++) {
            values[routes[at]] *= factor;
        }
    }

    /** One Newton step on a resource's row, whose entries have both signs and add up to 0 or less. */
    private void balance(int firstRow, int place, int[] routes, double temperature) {
        double sum = 0;
        double curvature = Double.MIN_NORMAL;
        for (int route : routes) {
            double entry = active.get(route).variable.weight(place);
            sum += entry * values[route];
            curvature += entry * entry * values[route];
        }
        work += routes.length;
        double dual = Math.min(
                0, duals[firstRow + place] - temperature * Math.max(-MAX_STEP, Math.min(MAX_STEP, sum / curvature)));
        double step = (dual - duals[firstRow + place]) / temperature;
        duals[firstRow + place] = dual;
        for (int at = 0; at < routes.length && step != 0; at++) {
            values[routes[at]] *=
                    Math.exp(step * active.get(routes[at]).variable.weight(place));
        }
    }
}
