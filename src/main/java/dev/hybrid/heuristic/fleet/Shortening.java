package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.AttemptClock;
import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.model.Capability;
import dev.hybrid.model.Criterion;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Board;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Incumbent;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Plan;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Runs last, and looks among the plans that are as good as the best one for that with the least travel. */
public record Shortening(ProblemData problem, @Nullable FleetSearch search) implements Engine {
    public static final Capability CAPABILITY = FleetSearch.CAPABILITY;

    private static final int FIRST_STEPS = 500;
    private static final int STEPS_PER_CUSTOMER = 80;
    private static final double HOT = 0.3;
    private static final double COLD = 0.015;
    private static final int WANDERING_STEPS = 3;
    private static final int FEW_CUSTOMERS = 15;

    /** Without windows, one vehicle's latency has ties only on small, regular problems. */
    private static final int MAX_REPAIRMAN_CUSTOMERS = 15;

    /** Whether plans of one value are likely to differ in travel. */
    public static boolean pays(ProblemData problem) {
        boolean travelCounts = problem.objective() == Criterion.COST
                || (problem.objective() == Criterion.DURATION && !problem.has(Feature.WINDOWS));
        boolean rarelyTied = problem.objective() == Criterion.LATENCY
                && !problem.has(Feature.WINDOWS)
                && problem.customers() > MAX_REPAIRMAN_CUSTOMERS;
        return problem.customers() > 0
                && CAPABILITY.accepts(problem)
                && !rarelyTied
                && (!travelCounts || problem.has(Feature.PRICES));
    }

    @Override
    public String name() {
        return "search";
    }

    @Override
    public Capability capability() {
        return CAPABILITY;
    }

    @Override
    public Role role() {
        return Role.QUICK;
    }

    @Override
    public void run(Lane lane) {
        Incumbent best = lane.best();
        if (best != null) {
            SearchData data = search == null ? new SearchData(problem) : search.data();
            CostEvaluator evaluator = new CostEvaluator(data, Aim.SHORTENING);
            boolean bottleneck = problem.objective().isBottleneck();
            if (bottleneck) {
                evaluator.demand(best.cost());
            }
            evaluator.prices.set(bottleneck ? AnnealingChain.FIRM : AnnealingChain.STRICT);
            FleetSolution fleet = new FleetSolution(evaluator);
            fleet.load(best.plan());
            walk(fleet, bottleneck ? 0 : best.cost(), best.travel(), lane);
        }
    }

    /** Under makespan and slack, each plan that keeps the due times counts as 0. */
    private void walk(FleetSolution fleet, long givenCost, long givenTravel, Lane lane) {
        SplittableRandom random = lane.random();
        SearchStep searchStep = new SearchStep(fleet, random);
        int steps = FIRST_STEPS + STEPS_PER_CUSTOMER * problem.end();
        long cost = givenCost;
        long travel = givenTravel;
        Plan unposted = null;
        boolean astray = false;
        for (int step = 1; step <= steps && lane.proceed(); step++) {
            searchStep.take(Double.POSITIVE_INFINITY);
            long reached =
                    !fleet.isFeasible() ? Board.NO_PLAN : problem.objective().isBottleneck() ? 0 : fleet.cost();
            if (reached < cost || (reached == cost && fleet.travel() < travel)) {
                cost = reached;
                travel = fleet.travel();
                unposted = fleet.plan();
            }
            double heat = fleet.evaluator.scale.unit * AttemptClock.cooled(HOT, COLD, (double) step / steps);
            double allowed = reached <= cost
                    ? -heat * StrictMath.log(1 - random.nextDouble())
                    : astray ? 0 : Double.NEGATIVE_INFINITY;
            // With few stops, the way to a shorter plan may lead through worse ones.
            boolean wanders = step % AnnealingChain.TURN < WANDERING_STEPS && problem.customers() <= FEW_CUSTOMERS;
            if (wanders || fleet.rise() <= allowed) {
                astray = reached > cost;
                fleet.commit();
            } else {
                fleet.rollBack();
            }
            if (unposted != null && step % AnnealingChain.TURN == 0) {
                lane.offer(unposted);
                unposted = null;
            }
        }
        if (unposted != null) {
            lane.offer(unposted);
        }
    }
}
