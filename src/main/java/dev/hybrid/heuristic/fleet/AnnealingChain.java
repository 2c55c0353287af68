package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.ProblemData;
import dev.hybrid.portfolio.Board;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** One lane's annealed walk over plans: ruin, recreate, and accept or go back. */
final class AnnealingChain {
    /** Steps between two adjustments of the prices. */
    static final int TURN = 100;

    private static final int SHAKE_ODDS = 12;

    /** Exchanged tails seldom fit under a capacity. */
    private static final int SHAKE_ODDS_UNDER_CAPACITY = 50;

    private static final int POLISHED_STOPS = 3;

    /** The prices, as multiples of their natural size, for the first plan and for the walk from it. */
    static final double STRICT = 1_000;

    private static final double FIRM = 20;

    /** After so many turns without a better makespan or slack, a smaller improvement is asked for. */
    private static final int PATIENT_TURNS = 5;

    private final Problem problem;
    private final Lane lane;
    private final SplittableRandom random;
    private final CostEvaluator pricing;
    private final FleetSolution fleet;
    private final Ruin ruin;
    private final Recreate recreate;
    private final LocalMoves moves;
    private final boolean bottleneck;
    private final int shakeOdds;
    private final @Nullable RoutePool pool;

    private @Nullable Plan best;
    private long bestCost = Board.NO_PLAN;
    private boolean posted = true;
    private long demanded = Board.NO_PLAN;
    private long ambition = 1;
    private int idleTurns;

    AnnealingChain(ProblemData terrain, Lane lane, @Nullable RoutePool pool) {
        this.lane = lane;
        this.pool = pool;
        problem = terrain.problem;
        random = lane.random();
        pricing = new CostEvaluator(terrain);
        fleet = new FleetSolution(pricing);
        ruin = new Ruin(fleet, random);
        recreate = new Recreate(fleet, random);
        moves = new LocalMoves(fleet);
        bottleneck = problem.objective().isBottleneck();
        shakeOdds = problem.exceedsCapacity() ? SHAKE_ODDS_UNDER_CAPACITY : SHAKE_ODDS;
    }

    /** Forgets its best plan and builds a new one. Says whether it had the time. */
    boolean restart() {
        best = null;
        bestCost = Board.NO_PLAN;
        fleet.load(Plan.of());
        pricing.setPrices(STRICT);
        fleet.rescore();
        if (!recreate.construct(lane::proceed)) {
            return false;
        }
        fleet.commit();
        notice();
        post();
        pricing.setPrices(FIRM);
        fleet.rescore();
        return true;
    }

    void resume(Plan plan) {
        fleet.load(plan);
    }

    @Nullable
    Plan best() {
        return best;
    }

    long bestCost() {
        return bestCost;
    }

    /** A turn of steps. The heat is a temperature, in units of what one customer adds to the score. */
    void turn(double heat) {
        demandBetter();
        int[] kept = new int[CostEvaluator.LIMITS];
        for (int step = 0; step < TURN && lane.proceed(); step++) {
            step(heat * pricing.unit * (best == null ? pricing.stiffness() : 1));
            int broken = fleet.broken();
            for (int limit = 0; limit < kept.length; limit++) {
                kept[limit] += ~broken >> limit & 1;
            }
        }
        for (int limit = 0; limit < kept.length; limit++) {
            pricing.adapt(limit, (double) kept[limit] / TURN);
        }
        fleet.rescore();
        post();
    }

    private void step(double temperature) {
        double before = fleet.score();
        int seed = seed();
        if (random.nextInt(shakeOdds) == 0) {
            moves.shake(seed, random);
        }
        ruin.around(seed);
        recreate.reinsert(ruin.removed, ruin.count, ruin.leader);
        for (int at = 0; at < Math.min(POLISHED_STOPS, ruin.count) && fleet.routes.length > 1; at++) {
            moves.improve(ruin.removed[at]);
        }
        boolean improved = notice();
        if (improved || fleet.score() <= before - temperature * StrictMath.log(1 - random.nextDouble())) {
            fleet.commit();
            if (pool != null && fleet.score() != before && fleet.isFeasible()) {
                pool.add(fleet);
            }
        } else {
            fleet.rollBack();
        }
        if (improved && (bottleneck || lane.suffices(bestCost))) {
            post();
            demandBetter();
        }
    }

    /** A random customer; half of the time, one near a broken limit if there is any. */
    private int seed() {
        int start = random.nextInt(2 * fleet.routes.length);
        for (int offset = 0; offset < fleet.routes.length && start < fleet.routes.length; offset++) {
            Route route = fleet.routes[(start + offset) % fleet.routes.length];
            if (pricing.broken(route.whole) != 0) {
                int at = 1 + random.nextInt(route.size);
                long sofar = fleet.head(route, at - 1).warp;
                while (sofar < route.whole.warp && at < route.size && fleet.head(route, at).warp == sofar) {
                    at++;
                }
                return route.stops[at == route.size ? 1 + random.nextInt(route.size) : at];
            }
        }
        return 1 + random.nextInt(problem.customers());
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
            ambition = Math.min(2 * ambition, 1 + (long) pricing.unit);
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
                pricing.demand(demanded);
                fleet.reprice();
            }
        }
    }
}
