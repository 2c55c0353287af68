package dev.hybrid.exact.trees;

import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.portfolio.Lane;

/**
 * A first-order solver for the LP of {@link FlowLp}: the primal-dual hybrid gradient method with diagonal step sizes,
 * reflected and anchored at its start (Halpern's iteration). Any start will do, so rows and columns can come and go.
 *
 * <p>Arc a has the columns 2a and 2a + 1. Both have a 1 in two degree rows and in some cuts; they differ in their
 * load, which leaves one balance row and enters another.
 */
final class PrimalDual {
    /** The duals' step against the flows', in typical legs. */
    private static final double DUAL_WEIGHT = 3;

    /** A column with a reduced cost of this many typical legs moves half as fast, which lets its rows move faster. */
    private static final double NEAR_LEGS = 0.5;

    /** No column is slowed further, since the duals may yet come to favour it. */
    private static final double MIN_PACE = 0.05;

    /** Row 0 takes the coefficients that belong in no row; its dual stays 0. */
    static final int NO_ROW = 0;

    /** The four rows of each arc: the degrees at its tail and head, and the balances there. */
    static final int ROWS_PER_ARC = 4;

    final int[] arcRows;
    final double[] cost;
    final double[] load;
    final double[] upper;
    final double[] primal;

    /** The equations, and then the cuts, which must reach their demand. */
    final double[] demand;

    final double[] dual;

    private final int[][] cuts;
    private final int equations;
    private final double[] byArc;
    private final double[] sums;

    PrimalDual(int arcs, int equations, int[][] cuts) {
        this.equations = equations;
        this.cuts = cuts;
        arcRows = new int[ROWS_PER_ARC * arcs];
        cost = new double[arcs];
        byArc = new double[arcs];
        upper = new double[arcs];
        load = new double[2 * arcs];
        primal = new double[2 * arcs];
        demand = new double[equations + cuts.length];
        dual = new double[demand.length];
        sums = new double[demand.length];
    }

    void iterate(int steps, double typical, Lane lane) {
        double[] primalStep = new double[primal.length];
        double[] dualStep = new double[dual.length];
        chooseSteps(primalStep, dualStep, typical);
        double[] primalAnchor = primal.clone();
        double[] dualAnchor = dual.clone();
        double[] primalPoint = primal.clone();
        double[] dualPoint = dual.clone();
        for (int step = 0; step < steps; step++) {
            WorkStopped.unless(lane);
            double pull = 1.0 / (step + 2);
            chargeCuts(dualPoint);
            stepPrimal(primalPoint, primalStep, primalAnchor, pull, dualPoint);
            sumCuts();
            stepDual(dualPoint, dualStep, dualAnchor, pull);
        }
    }

    /** Pock and Chambolle's rule, after scaling each column by its pace. */
    private void chooseSteps(double[] primalStep, double[] dualStep, double typical) {
        int[] cutsOfArc = new int[cost.length];
        for (int[] cut : cuts) {
            for (int arc : cut) {
                cutsOfArc[arc]++;
            }
        }
        chargeCuts(dual);
        for (int arc = 0; arc < cost.length; arc++) {
            int at = ROWS_PER_ARC * arc;
            double base = byArc[arc] - dual[arcRows[at]] - dual[arcRows[at + 1]];
            double slope = dual[arcRows[at + 2]] - dual[arcRows[at + 3]];
            byArc[arc] = 0;
            for (int column = 2 * arc; column < 2 * arc + 2; column++) {
                double far = primal[column] > 0 ? 0 : Math.max(0, base + load[column] * slope) / (NEAR_LEGS * typical);
                double pace = Math.max(MIN_PACE, 1 / (1 + far * far));
                double size = Math.abs(load[column]);
                primalStep[column] = pace / (DUAL_WEIGHT * typical * (2 + 2 * size + cutsOfArc[arc]));
                byArc[arc] += pace;
                sums[arcRows[at]] += pace;
                sums[arcRows[at + 1]] += pace;
                sums[arcRows[at + 2]] += pace * size;
                sums[arcRows[at + 3]] += pace * size;
            }
        }
        sumCuts();
        for (int row = 0; row < dual.length; row++) {
            dualStep[row] = row == NO_ROW ? 0 : DUAL_WEIGHT * typical / Math.max(1, sums[row]);
            sums[row] = 0;
        }
    }

    /** Leaves each arc's cost less its cuts' duals in {@link #byArc}. */
    private void chargeCuts(double[] prices) {
        System.arraycopy(cost, 0, byArc, 0, cost.length);
        for (int cut = 0; cut < cuts.length; cut++) {
            double price = prices[equations + cut];
            if (price != 0) {
                for (int arc : cuts[cut]) {
                    byArc[arc] -= price;
                }
            }
        }
    }

    /** Adds the reflection of the point in its successor to the equations' sums, and leaves it in {@link #byArc}. */
    private void stepPrimal(double[] point, double[] lengths, double[] anchor, double pull, double[] prices) {
        for (int arc = 0; arc < cost.length; arc++) {
            int at = ROWS_PER_ARC * arc;
            double base = byArc[arc] - prices[arcRows[at]] - prices[arcRows[at + 1]];
            double slope = prices[arcRows[at + 2]] - prices[arcRows[at + 3]];
            double flow = 0;
            double carried = 0;
            for (int column = 2 * arc; column < 2 * arc + 2; column++) {
                double free = point[column] - lengths[column] * (base + load[column] * slope);
                double next = free <= 0 ? 0 : free < upper[arc] ? free : upper[arc];
                double mirrored = 2 * next - point[column];
                primal[column] = next;
                point[column] = mirrored + pull * (anchor[column] - mirrored);
                flow += mirrored;
                carried += mirrored * load[column];
            }
            byArc[arc] = flow;
            if (flow != 0) {
                sums[arcRows[at]] += flow;
                sums[arcRows[at + 1]] += flow;
                sums[arcRows[at + 2]] -= carried;
                sums[arcRows[at + 3]] += carried;
            }
        }
    }

    private void sumCuts() {
        for (int cut = 0; cut < cuts.length; cut++) {
            double sum = 0;
            for (int arc : cuts[cut]) {
                sum += byArc[arc];
            }
            sums[equations + cut] = sum;
        }
    }

    private void stepDual(double[] point, double[] lengths, double[] anchor, double pull) {
        for (int row = 0; row < dual.length; row++) {
            double next = point[row] + lengths[row] * (demand[row] - sums[row]);
            dual[row] = row < equations || next > 0 ? next : 0;
            double mirrored = 2 * dual[row] - point[row];
            point[row] = mirrored + pull * (anchor[row] - mirrored);
            sums[row] = 0;
        }
    }
}
