package dev.hybrid.exact.trees;

import dev.hybrid.portfolio.Lane;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The one-commodity flow LP on a sparse graph: each customer is left and entered once and takes its demand off the
 * load, and the cuts hold. An arc is a mix of two columns, one as full as it can be and one as empty. Under symmetric
 * travel an edge is one arc, and a customer has one degree row.
 */
final class FlowLp {
    /** Less flow than this counts as none. */
    private static final double TRACE = 1e-3;

    /** The first potentials are this share of the way from the depot; all of it gives the radial bound. */
    private static final double FIRST_POTENTIAL = 0.6;

    /** The arcs that have flow, and how much. */
    record Support(SparseArcs arcs, double[] flow) {}

    private final ArcCosts costs;
    private final CutPool cuts;
    private final int end;
    private final double[] duals;

    private SparseArcs arcs;
    /** Two for each arc, and two for a last arc from the depot to the end, which takes the unused vehicles. */
    private double[] columns = new double[2];

    FlowLp(ArcCosts costs, CutPool cuts) {
        this.costs = costs;
        this.cuts = cuts;
        end = costs.end;
        duals = new double[3 * end + 1];
        arcs = new SparseArcs(end, new int[0]);
        columns[0] = unusedVehicles();
        for (int customer = 1; customer < end && costs.loads.binds(); customer++) {
            long trip = costs.problem.travel(0, customer) + costs.problem.travel(customer, end);
            boolean direct = costs.problem.hasRoad(0, customer) && costs.problem.hasRoad(customer, end);
            duals[balanceRow(customer)] = direct ? FIRST_POTENTIAL * (double) (trip * costs.scale) / 2 : 0;
        }
    }

    private static int leaveRow(int stop) {
        return 1 + stop;
    }

    private int enterRow(int stop) {
        return costs.symmetric && stop != end ? leaveRow(stop) : end + stop;
    }

    private int balanceRow(int stop) {
        return stop == 0 || stop == end ? PrimalDual.NO_ROW : 2 * end + stop;
    }

    private double unusedVehicles() {
        return (double) Math.max(0, costs.mostRoutes() - costs.fewestRoutes());
    }

    /** The graph becomes these edges, the arcs with flow, and all legs from the depot and to the end. */
    void offer(EdgeSet edges) {
        IntStream.Builder codes = IntStream.builder();
        for (int code : edges.codes()) {
            codes.add(code);
            if (!costs.symmetric) {
                codes.add(EdgeSet.reversed(code));
            }
        }
        for (int customer = 1; customer < end; customer++) {
            codes.add(EdgeSet.code(0, customer)).add(EdgeSet.code(customer, end));
        }
        int[] used = usedArcs();
        Arrays.stream(used).forEach(arc -> codes.add(arcs.codes[arc]));
        int[] all = codes.build()
                .filter(code -> !ArcCosts.isAbsent(costs.cost(EdgeSet.one(code), EdgeSet.other(code))))
                .sorted()
                .distinct()
                .toArray();
        double[] moved = new double[2 * all.length + 2];
        for (int arc : used) {
            System.arraycopy(columns, 2 * arc, moved, 2 * Arrays.binarySearch(all, arcs.codes[arc]), 2);
        }
        System.arraycopy(columns, columns.length - 2, moved, moved.length - 2, 2);
        columns = moved;
        arcs = new SparseArcs(end, all);
    }

    Support support() {
        int[] used = usedArcs();
        return new Support(
                new SparseArcs(
                        end, Arrays.stream(used).map(arc -> arcs.codes[arc]).toArray()),
                Arrays.stream(used).mapToDouble(this::flow).toArray());
    }

    private int[] usedArcs() {
        return IntStream.range(0, arcs.codes.length)
                .filter(arc -> flow(arc) > TRACE)
                .toArray();
    }

    private double flow(int arc) {
        return columns[2 * arc] + columns[2 * arc + 1];
    }

    /** Takes some steps towards the optimum. */
    void solve(int steps, Lane lane) {
        int[][] borders =
                cuts.rows.stream().map(cut -> arcs.crossing(cut.stops)).toArray(int[][]::new);
        PrimalDual lp = new PrimalDual(arcs.codes.length + 1, duals.length, borders);
        for (int arc = 0; arc < arcs.codes.length; arc++) {
            int from = EdgeSet.one(arcs.codes[arc]);
            int to = EdgeSet.other(arcs.codes[arc]);
            addArc(lp, arc, from, to);
            lp.cost[arc] = (double) costs.cost(from, to);
            lp.upper[arc] = 1;
        }
        addArc(lp, arcs.codes.length, 0, end);
        lp.upper[arcs.codes.length] = unusedVehicles() / 2;
        lp.demand[leaveRow(0)] = costs.mostRoutes();
        lp.demand[enterRow(end)] = costs.mostRoutes();
        for (int customer = 1; customer < end; customer++) {
            lp.demand[leaveRow(customer)]++;
            lp.demand[enterRow(customer)]++;
            lp.demand[balanceRow(customer)] = costs.loads.share(costs.loads.drop(customer));
        }
        System.arraycopy(columns, 0, lp.primal, 0, columns.length);
        System.arraycopy(duals, 0, lp.dual, 0, duals.length);
        for (int cut = 0; cut < borders.length; cut++) {
            lp.demand[duals.length + cut] = 2.0 * (double) cuts.rows.get(cut).vehicles;
            lp.dual[duals.length + cut] = cuts.rows.get(cut).dual;
        }
        lp.iterate(steps, costs.typical, lane);
        columns = lp.primal;
        System.arraycopy(lp.dual, 0, duals, 0, duals.length);
        for (int cut = 0; cut < borders.length; cut++) {
            cuts.rows.get(cut).dual = lp.dual[duals.length + cut];
        }
    }

    private void addArc(PrimalDual lp, int arc, int from, int to) {
        int at = PrimalDual.ROWS_PER_ARC * arc;
        lp.arcRows[at] = leaveRow(from);
        lp.arcRows[at + 1] = enterRow(to);
        lp.arcRows[at + 2] = balanceRow(from);
        lp.arcRows[at + 3] = balanceRow(to);
        lp.load[2 * arc] = costs.loads.share(costs.loads.fullest(from));
        lp.load[2 * arc + 1] = costs.loads.share(costs.loads.emptiest(to));
    }

    /** The multipliers that go with {@link CutPool#priced}. */
    Multipliers multipliers() {
        double[] shift = new double[end];
        for (CutPool.Row cut : cuts.rows) {
            double dual = (double) costs.multiplier(cut.dual);
            for (int stop : cut.stops) {
                shift[stop] += dual;
            }
        }
        Multipliers multipliers = Multipliers.zero(costs);
        for (int customer = 1; customer < end; customer++) {
            multipliers.leave()[customer] = costs.multiplier(duals[leaveRow(customer)] + shift[customer]);
            multipliers.enter()[customer] = costs.multiplier(duals[enterRow(customer)] + shift[customer]);
        }
        return multipliers;
    }

    /** The price of a grain of load at each stop but the end. */
    long[] potentials() {
        return IntStream.range(0, end)
                .mapToLong(stop -> costs.loads.perGrain(costs.multiplier(duals[balanceRow(stop)])))
                .toArray();
    }
}
