package dev.hybrid.exact.trees;

import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.model.Capability;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Lane;

/** Bounds the total travel: by 1-trees and branching for one vehicle, and by capacity cuts for a fleet. */
public record TreeBound(ProblemData problem, Role role) implements Engine {
    public static final Capability CAPABILITY = Capability.of(
                    Feature.COST, Feature.FLEET, Feature.WINDOWS, Feature.CAPACITY)
            .ignoring(Feature.LENGTH_LIMIT, "it only rules plans out")
            .ignoring(Feature.DELAYS, "they only rule plans out");

    /** Each posted bound takes a look at every pair of stops. */
    private static final int MAX_CUSTOMERS = 6_000;

    /** Enough to get most of the bound at 1,000 customers within a budget of seconds. */
    private static final double TRIAL_SHARE = 0.1;

    public static boolean fits(ProblemData problem) {
        return CAPABILITY.accepts(problem)
                && problem.customers() >= 2
                && problem.customers() <= MAX_CUSTOMERS
                && ArcCosts.fits(problem);
    }

    @Override
    public String name() {
        return "trees";
    }

    @Override
    public Capability capability() {
        return CAPABILITY;
    }

    @Override
    public String family() {
        return "dp";
    }

    @Override
    public double trialShare() {
        return TRIAL_SHARE;
    }

    @Override
    public boolean promising() {
        return problem.vehicles() == 1 && problem.customers() <= EdgeBranching.PROMISING_CUSTOMERS;
    }

    @Override
    public void run(Lane lane) {
        try {
            ArcCosts costs = new ArcCosts(problem, lane);
            if (problem.vehicles() == 1) {
                new HeldKarp(costs, lane).run();
            } else {
                new CuttingPlanes(costs, lane).run();
            }
        } catch (WorkStopped e) {
            e.tell(lane);
        }
    }
}
