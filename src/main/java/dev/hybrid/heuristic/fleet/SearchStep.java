package dev.hybrid.heuristic.fleet;

import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import java.util.SplittableRandom;

/** One step of a walk: now and then a shake, then ruin and recreate, then exchanges of tails and of vehicles. */
final class SearchStep {
    private static final int SHAKE_ODDS = 12;

    /** Exchanged tails seldom fit under a capacity. */
    private static final int SHAKE_ODDS_UNDER_CAPACITY = 50;

    private static final int VEHICLE_SHAKE_ODDS = 25;
    private static final int SPLIT_ODDS = 25;
    private static final int RELOAD_ODDS = 10;

    /** One step in so many begins at a broken limit, if there is one. */
    private static final int REPAIR_ODDS = 3;

    /** A step is given up once it is this many units past what could be accepted. */
    private static final double HOPELESS = 1;

    /** So many more where another vehicle may yet make up for the rise. */
    private static final double UNLIKE_HOPE = 5;

    final Recreate recreate;

    private final ProblemData problem;
    private final FleetSolution fleet;
    private final CostEvaluator evaluator;
    private final SplittableRandom random;
    private final Ruin ruin;
    private final LocalMoves moves;
    private final VehicleMoves vehicles;
    private final ReloadMoves reloads;
    private final int shakeOdds;

    SearchStep(FleetSolution fleet, SplittableRandom random) {
        this.fleet = fleet;
        this.random = random;
        evaluator = fleet.evaluator;
        problem = evaluator.problem;
        ruin = new Ruin(fleet, random);
        recreate = new Recreate(fleet, random);
        moves = new LocalMoves(fleet);
        vehicles = new VehicleMoves(fleet, random);
        reloads = new ReloadMoves(fleet, random);
        shakeOdds = problem.has(Feature.CAPACITY) ? SHAKE_ODDS_UNDER_CAPACITY : SHAKE_ODDS;
    }

    /**
     * Changes the plan, which the caller then commits or rolls back. Says false if it gave up halfway, with the score
     * far past the rise that is allowed.
     */
    boolean take(double allowance) {
        int seed = seed();
        boolean unlike = evaluator.vehicles.length > 1;
        if (random.nextInt(shakeOdds) == 0) {
            moves.shake(seed, random);
            for (int at = fleet.touched().size() - 1; unlike && at >= 0; at--) {
                vehicles.improve(fleet.touched().get(at));
            }
        } else if (unlike && fleet.routeOf[seed] >= 0 && random.nextInt(VEHICLE_SHAKE_ODDS) == 0) {
            vehicles.shake(fleet.routes[fleet.routeOf[seed]]);
        } else if (unlike && fleet.routeOf[seed] >= 0 && random.nextInt(SPLIT_ODDS) == 0) {
            vehicles.split(fleet.routes[fleet.routeOf[seed]]);
        } else if (evaluator.traits.hasReloads && fleet.routeOf[seed] >= 0 && random.nextInt(RELOAD_ODDS) == 0) {
            if (random.nextBoolean()) {
                reloads.shake(seed);
            } else {
                reloads.moveTrip(seed);
            }
        }
        ruin.around(seed);
        // A prize may yet make up for any rise. So may another vehicle, but with breaks that seldom repays the wait.
        double hopeless = evaluator.selective || (unlike && !evaluator.traits.intricate)
                ? Double.POSITIVE_INFINITY
                : allowance + HOPELESS * evaluator.scale.unit + (unlike ? UNLIKE_HOPE * evaluator.scale.unit : 0);
        if (!recreate.reinsert(ruin.removed, ruin.count, ruin.leader, hopeless)) {
            return false;
        }
        for (int at = 0; at < Math.min(evaluator.profile.polished(), ruin.count) && fleet.routes.length > 1; at++) {
            moves.improve(ruin.removed[at]);
        }
        for (int at = fleet.touched().size() - 1; unlike && at >= 0; at--) {
            vehicles.improve(fleet.touched().get(at));
        }
        for (int at = fleet.touched().size() - 1; evaluator.traits.hasReloads && at >= 0; at--) {
            reloads.improve(fleet.touched().get(at));
        }
        return true;
    }

    /** A random customer, or at times one near a broken limit. */
    private int seed() {
        int start = random.nextInt(Math.max(1, REPAIR_ODDS * fleet.used));
        for (int offset = 0; offset < fleet.used && start < fleet.used && fleet.broken() != 0; offset++) {
            Route route = fleet.routes[(start + offset) % fleet.used];
            if (route.broken != 0) {
                int at = 1 + random.nextInt(route.size);
                long sofar = route.segments.head(at - 1).warp;
                while (sofar < route.time.warp && at < route.size && route.segments.head(at).warp == sofar) {
                    at++;
                }
                at = at == route.size ? 1 + random.nextInt(route.size) : at;
                return route.stops[route.isReload(at) ? at + 1 : at];
            }
        }
        return 1 + random.nextInt(problem.customers());
    }
}
