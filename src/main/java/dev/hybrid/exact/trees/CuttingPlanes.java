package dev.hybrid.exact.trees;

import dev.hybrid.portfolio.Lane;

/** The bound for fleets: rounds of solving the flow LP roughly, adding broken cuts, and pricing all legs. */
final class CuttingPlanes {
    /** The LP's steps in a round. Few steps leave more time for cuts, and many give better duals for the same cuts. */
    private static final int FIRST_STEPS = 100;

    /** The rounds of cuts between two passes over the whole graph. */
    private static final int ROUNDS = 2;

    /** Each time that this many passes have given no better bound, the rounds get twice the steps. */
    private static final int PATIENCE = 3;

    /** The work ends when the rounds would get more steps than this. */
    private static final int MAX_STEPS = 400;

    /** A bound counts as better if it gains this share. */
    private static final double MIN_GAIN = 5e-4;

    private final ArcCosts costs;
    private final Lane lane;
    private final FullPricing pricing;
    private final CutPool cuts;
    private final CutSeparation separation;
    private final FlowLp lp;
    private EdgeSet favoured;

    CuttingPlanes(ArcCosts costs, Lane lane) {
        this.costs = costs;
        this.lane = lane;
        pricing = new FullPricing(costs, lane);
        cuts = new CutPool(costs);
        separation = new CutSeparation(costs, cuts, lane.random());
        lp = new FlowLp(costs, cuts);
        favoured = new EdgeSet(costs.end);
    }

    void run() {
        long best = Math.max(pricing.post(Multipliers.zero(costs), favoured), price());
        long last = best;
        int idle = 0;
        for (int steps = FIRST_STEPS; steps <= MAX_STEPS && best < enough(); ) {
            improveDuals(steps);
            long value = price();
            // The first duals are far off, so a bound that is still below the best may yet be on its way up.
            boolean better = gains(value, best) || (gains(best, value) && gains(value, last));
            idle += better ? 0 : 1;
            last = value;
            best = Math.max(best, value);
            if (idle == PATIENCE) {
                idle = 0;
                steps *= 2;
            }
        }
    }

    private void improveDuals(int steps) {
        favoured.addPlan(lane.best());
        lp.offer(favoured);
        favoured = new EdgeSet(costs.end);
        for (int round = 0; round < ROUNDS; round++) {
            cuts.dropIdle();
            separation.separate(lp.support());
            lp.solve(steps, lane);
        }
        lp.solve(steps, lane);
    }

    /** Where there is no plan the duals rise for ever, and a bound above the cost of any routes is of no use. */
    private long enough() {
        return costs.threshold(Math.min(lane.cutoff(), 2L * costs.end * costs.problem.longestLeg() + 1));
    }

    private long price() {
        return pricing.post(lp.multipliers(), lp.potentials(), cuts.priced(), favoured);
    }

    private static boolean gains(long value, long over) {
        return (double) (value - over) > MIN_GAIN * (double) Math.abs(over);
    }
}
