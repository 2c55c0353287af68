package dev.hybrid.heuristic.fleet;

import dev.hybrid.model.Feature;
import dev.hybrid.portfolio.Board;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Plan;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** One lane's annealed walk over plans: ruin, recreate, and accept or go back. */
final class AnnealingChain {
    /** Steps between two adjustments of the prices. */
    static final int TURN = 100;

    /** The prices, as multiples of their natural size, for the first plan and for the walk from it. */
    static final double STRICT = 1_000;

    static final double FIRM = 20;
    /** After so many turns without a better makespan or slack, a smaller improvement is asked for. */
    private static final int PATIENT_TURNS = 5;

    /** The pool gets the routes that a step has changed, and one time in so many all of them. */
    private static final int WHOLE_PLAN_ODDS = 10;

    final CostEvaluator evaluator;
    final FleetSolution fleet;

    private final Lane lane;
    private final SplittableRandom random;
    private final SearchStep searchStep;
    private final boolean bottleneck;
    private final boolean limitsLength;

    private final @Nullable RoutePool pool;

    private @Nullable Plan best;
    private long bestCost = Board.NO_PLAN;
    private SharedWalk.@Nullable Follower follower;
    private boolean posted = true;

    private long demanded = Board.NO_PLAN;
    private long ambition = 1;
    private int idleTurns;

    AnnealingChain(CostEvaluator evaluator, Lane lane, SplittableRandom random, @Nullable RoutePool pool) {
        this.lane = lane;
        this.pool = pool;
        this.evaluator = evaluator;
        this.random = random;
        fleet = new FleetSolution(evaluator);
        searchStep = new SearchStep(fleet, random);
        limitsLength = evaluator.problem.has(Feature.LENGTH_LIMIT);
        bottleneck = evaluator.problem.objective().isBottleneck();
    }

    /** Forgets its best plan and builds a new one. Says whether it had the time. */
    boolean restart() {
        forget();
        fleet.load(Plan.of());
        evaluator.prices.set(STRICT);
        if (evaluator.aim == Aim.SERVING) {
            // Prices go by the least penalty, and a far greater one would buy an overload.
            evaluator.prices.forbid();
        }
        fleet.rescore();
        if (!searchStep.recreate.construct(lane::proceed)) {
            return false;
        }
        fleet.commit();
        notice();
        post();
        evaluator.prices.set(FIRM);
        fleet.rescore();
        return true;
    }

    /** Forgets its best plan, and leaves the walk that it has joined. */
    void forget() {
        follower = null;
        best = null;
        bestCost = Board.NO_PLAN;
    }

    /** A walk from this chain's plan, for several to {@link #join}. */
    SharedWalk share() {
        return new SharedWalk(fleet);
    }

    void join(SharedWalk walk) {
        follower = walk.new Follower(fleet);
    }

    /** Goes on alone from this plan. */
    void resume(Plan plan) {
        follower = null;
        fleet.load(plan);
    }

    /** The same, but from prices that keep a feasible plan nearly so. */
    void resumeFirmly(Plan plan) {
        evaluator.prices.set(FIRM);
        resume(plan);
        notice();
    }

    /** Keeps and posts the present plan, which another walk has made, if it is this chain's best. */
    void adopt() {
        notice();
        post();
    }

    @Nullable
    Plan best() {
        return best;
    }

    long bestCost() {
        return bestCost;
    }

    /** A turn of steps, so far into an attempt. The heat is in units of what one customer adds to the score. */
    void turn(double heat, double progress) {
        demandBetter();
        int[] kept = new int[LimitPrices.LIMITS];
        for (int step = 0; step < TURN && lane.proceed(); step++) {
            step(heat * evaluator.scale.unit * (best == null && limitsLength ? evaluator.prices.stiffness() : 1));
            for (int limit = 0; limit < kept.length; limit++) {
                kept[limit] += ~fleet.broken() >> limit & 1;
            }
        }
        Runnable adapting = () -> {
            for (int limit = 0; limit < kept.length; limit++) {
                evaluator.prices.adapt(limit, (double) kept[limit] / TURN, progress);
            }
        };
        if (follower == null) {
            adapting.run();
        } else {
            follower.adapt(adapting);
        }
        fleet.rescore();
        post();
    }

    /** A turn in which no limit is broken for a penalty's sake. */
    void turnWithinLimits(double heat) {
        evaluator.prices.forbid();
        fleet.rescore();
        if (!fleet.isFeasible() && best != null) {
            fleet.load(best);
        }
        for (int step = 0; step < TURN && lane.proceed(); step++) {
            step(heat * evaluator.scale.unit);
        }
        post();
    }

    private void step(double temperature) {
        if (follower != null) {
            follower.catchUp();
        }
        double allowance = -temperature * StrictMath.log(1 - random.nextDouble());
        boolean enough = fleet.routeCount() >= fleet.fewestRoutes();
        boolean whole = searchStep.take(allowance) && (fleet.routeCount() >= fleet.fewestRoutes() || !enough);
        boolean improved = whole && notice();
        double rise = fleet.rise();
        if (whole && (improved || rise <= allowance) && (follower == null || follower.publish())) {
            if (pool != null && rise != 0 && fleet.isFeasible()) {
                pool.add(
                        fleet,
                        improved || evaluator.traits.byPrize || random.nextInt(WHOLE_PLAN_ODDS) == 0
                                ? Arrays.asList(fleet.routes)
                                : fleet.touched());
            }
            fleet.commit();
        } else {
            fleet.rollBack();
        }
        if (improved && (bottleneck || lane.suffices(bestCost))) {
            post();
            demandBetter();
        }
    }

    /** Keeps the present plan if it is feasible and this chain's best, and says so. */
    private boolean notice() {
        if (!fleet.isFeasible()) {
            return false;
        }
        long cost = bottleneck ? Math.min(demanded, Board.NO_PLAN - 1) : fleet.cost();
        if (cost >= bestCost) {
            return false;
        }
        best = fleet.plan();
        bestCost = cost;
        posted = false;
        return true;
    }

    private void post() {
        if (!posted && best != null && (bottleneck || bestCost < lane.cost())) {
            bestCost = lane.offer(best);
            ambition = Math.min(2 * ambition, 1 + (long) evaluator.scale.unit);
            idleTurns = 0;
        }
        posted = true;
    }

    /** For makespan and slack, sets the due times so that a plan that meets them beats the best one. */
    private void demandBetter() {
        if (bottleneck && lane.cost() != Board.NO_PLAN) {
            ambition = ++idleTurns % PATIENT_TURNS == 0 ? Math.max(1, ambition / 8) : ambition;
            if (demanded != lane.cost() - ambition) {
                demanded = lane.cost() - ambition;
                evaluator.demand(demanded);
                fleet.reevaluate();
            }
        }
    }
}
