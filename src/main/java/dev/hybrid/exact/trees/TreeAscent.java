package dev.hybrid.exact.trees;

import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Plan;

/** Raises the bound of the 1-trees of one graph by subgradient steps with momentum. */
final class TreeAscent {
    final OneTree tree;

    /** How many of the trees had each edge. */
    final int[] uses;

    int trees;
    Multipliers best;
    long value = Long.MIN_VALUE;

    /** Whether a tree was a route, so that no multipliers give more. */
    boolean exact;

    private final ArcCosts costs;
    private final Lane lane;
    private final double momentum;
    private final double[] leaveDirection;
    private final double[] enterDirection;

    /** The momentum is the share of the last direction that stays. More damps the zigzag, and is slower to turn. */
    TreeAscent(ArcCosts costs, OneTree tree, Multipliers start, double momentum, Lane lane) {
        this.momentum = momentum;
        this.costs = costs;
        this.tree = tree;
        this.lane = lane;
        best = start;
        uses = new int[tree.edges.length];
        leaveDirection = new double[costs.end];
        enterDirection = new double[costs.end];
    }

    /**
     * Goes on from the best multipliers, and stops early once the bound is enough.
     *
     * @param firstGain the rise that the first step aims for
     * @param lastGain the same for the last step; those between fall geometrically
     */
    TreeAscent climb(int steps, double firstGain, double lastGain, long enough) {
        Multipliers current = best.copy();
        double gain = firstGain;
        double decay = Math.pow(lastGain / firstGain, 1.0 / steps);
        for (int step = 0; step < steps && value < enough && !exact; step++) {
            WorkStopped.unless(lane);
            long reached = tree.solve(current);
            if (reached > value) {
                value = reached;
                best = current.copy();
            }
            if (ArcCosts.isAbsent(reached)) {
                break;
            }
            trees++;
            for (int customer = 2; customer < costs.end; customer++) {
                uses[tree.joinedBy[customer]]++;
            }
            int norm = turn();
            if (norm == 0) {
                exact = true;
                lane.suggest(Plan.of(tree.route()));
            } else {
                move(current, gain / norm);
                gain *= decay;
            }
        }
        return this;
    }

    /** Mixes the tree's subgradient into the direction, and returns its squared length. */
    private int turn() {
        int norm = 0;
        for (int customer = 1; customer < costs.end; customer++) {
            int leave = 1 - tree.leaves[customer];
            int enter = 1 - tree.enters[customer];
            if (costs.symmetric) {
                leave += enter;
                enter = 0;
            }
            norm += leave * leave + enter * enter;
            leaveDirection[customer] = momentum * leaveDirection[customer] + leave;
            enterDirection[customer] = momentum * enterDirection[customer] + enter;
        }
        return norm;
    }

    private void move(Multipliers current, double length) {
        long[] leave = current.leave();
        long[] enter = current.enter();
        for (int customer = 1; customer < costs.end; customer++) {
            leave[customer] = costs.multiplier((double) leave[customer] + length * leaveDirection[customer]);
            if (!costs.symmetric) {
                enter[customer] = costs.multiplier((double) enter[customer] + length * enterDirection[customer]);
            }
        }
    }
}
