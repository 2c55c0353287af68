package dev.hybrid.exact.trees;

import dev.hybrid.model.Feature;
import dev.hybrid.portfolio.Incumbent;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Plan;
import java.util.Set;

/** The Held-Karp bound for one vehicle: ever longer ascents on a sparse graph, each priced on the whole graph. */
final class HeldKarp {
    private static final int FIRST_STEPS = 60;

    /** After an ascent of this length the multipliers are good enough to guide the search for a tour. */
    private static final int STEPS_BEFORE_TOUR = 130;

    /** The ascents end at this length. Before branching, shorter ones do. */
    private static final int MAX_STEPS = 8_000;

    private static final int STEPS_BEFORE_BRANCHING = 2_000;

    /** High, since the multipliers of a whole cluster must drift far on a faint slope. */
    private static final double MOMENTUM = 0.95;

    /** An ascent's first step aims for this share of the gap, and its last step for that share. */
    private static final double FIRST_GAIN = 0.3;

    private static final double LAST_GAIN = 0.0005;

    /** The gap is taken to be at most this many typical legs for each customer, since the plan may be poor. */
    private static final double MAX_GAP_LEGS = 0.5;

    private final ArcCosts costs;
    private final Lane lane;

    HeldKarp(ArcCosts costs, Lane lane) {
        this.costs = costs;
        this.lane = lane;
    }

    void run() {
        if (lane.best() == null) {
            lane.suggest(nearestNeighbours());
        }
        FullPricing pricing = new FullPricing(costs, lane);
        EdgeSet edges = new EdgeSet(costs.end);
        Multipliers best = Multipliers.zero(costs);
        long value = pricing.post(best, edges);
        boolean branches = costs.problem.customers() <= EdgeBranching.MAX_CUSTOMERS;
        int most = branches ? STEPS_BEFORE_BRANCHING : MAX_STEPS;
        Multipliers start = best;
        boolean toured = false;
        for (int steps = FIRST_STEPS; steps <= most && value < enough(); steps += steps / 2) {
            edges.addPlan(lane.best());
            double gap = Math.min((double) (enough() - value), MAX_GAP_LEGS * costs.typical * costs.end);
            TreeAscent ascent = new TreeAscent(costs, new OneTree(costs, edges.codes(), 0), start, MOMENTUM, lane);
            start = ascent.climb(steps, FIRST_GAIN * gap, LAST_GAIN * gap, enough()).best;
            long priced = pricing.post(start, edges);
            if (priced > value) {
                value = priced;
                best = start;
            }
            if (steps >= STEPS_BEFORE_TOUR && !toured && value < enough()) {
                toured = true;
                shortenTour(start, edges);
            }
        }
        if (branches && value < enough()) {
            EdgeBranching.prove(costs, best, value, lane);
        }
    }

    private void shortenTour(Multipliers multipliers, EdgeSet edges) {
        Incumbent best = lane.best();
        if (best != null && costs.symmetric && costs.problem.features().equals(Set.of(Feature.COST))) {
            new LinKernighan(costs, multipliers, edges, best.plan().route(0)).search(lane);
        }
    }

    private long enough() {
        return costs.threshold(lane.cutoff());
    }

    private Plan nearestNeighbours() {
        int[] route = new int[costs.end - 1];
        boolean[] served = new boolean[costs.end];
        for (int at = 0; at < route.length; at++) {
            int from = at == 0 ? 0 : route[at - 1];
            for (int to = 1; to < costs.end; to++) {
                if (!served[to] && (route[at] == 0 || costs.cost(from, to) < costs.cost(from, route[at]))) {
                    route[at] = to;
                }
            }
            served[route[at]] = true;
        }
        return Plan.of(route);
    }
}
