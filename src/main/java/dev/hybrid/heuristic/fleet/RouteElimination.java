package dev.hybrid.heuristic.fleet;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Works at serving everybody with one route fewer, by the fleet minimisation of SISR (Christiaens and Vanden Berghe
 * 2020). No limit is broken; a request without a place stays out, and each step counts how long it has. A step is
 * taken if fewer stay out, or such as have been out less. So hard requests push easy ones out, in a chain of ejections.
 */
final class RouteElimination {
    /** So many steps in ten remove strings near a request that is out. */
    private static final double NEAR_ABSENT = 5;

    /** So many steps in ten insert the requests that are out before the others. */
    private static final double ABSENT_FIRST = 5;

    /** Between plans that leave out the same, the score decides, at this heat. */
    private static final double HEAT = 30;

    private final FleetSolution fleet;
    private final CostEvaluator evaluator;
    private final SplittableRandom random;
    private final Ruin ruin;
    private final Recreate recreate;
    private final LocalMoves moves;

    /** For each request, the steps for which it has been out, and the last step that began with it out. */
    private final long[] absences;

    private final long[] absentAt;
    private final int[] pool;
    private int[] absent;
    private int[] leftOut;
    private int absentCount;
    private int mostRoutes;
    private long steps;

    RouteElimination(FleetSolution fleet, SplittableRandom random) {
        this.fleet = fleet;
        this.random = random;
        evaluator = fleet.evaluator;
        ruin = new Ruin(fleet, random);
        recreate = new Recreate(fleet, random);
        moves = new LocalMoves(fleet);
        int end = evaluator.data.end;
        absences = new long[end];
        Arrays.fill(absences, 1);
        absentAt = new long[end];
        pool = new int[end];
        absent = new int[end];
        leftOut = new int[end];
    }

    /** Empties the route of a feasible plan whose requests have been out the least. Says false if none may go. */
    boolean emptyRoute() {
        Route easiest = null;
        double least = Double.POSITIVE_INFINITY;
        for (Route route : fleet.routes) {
            double weight = 0;
            for (int at = 1; at <= route.size; at++) {
                weight += route.isReload(at) ? 0 : (double) absences[evaluator.traits.representative(route.stops[at])];
            }
            if (route.size > 0 && route.vehicle.pinned == 0 && route.vehicle.fixed > 0 && weight < least) {
                easiest = route;
                least = weight;
            }
        }
        if (easiest == null || fleet.routeCount() <= Math.max(1, fleet.fewestRoutes())) {
            return false;
        }
        fleet.remove(easiest, 1, easiest.size);
        begin(fleet.routeCount());
        return true;
    }

    /** Takes up the present plan, to serve those whom it leaves out with at most so many routes. */
    void begin(int routes) {
        mostRoutes = routes;
        evaluator.prices.forbid();
        fleet.commit();
        fleet.rescore();
        absentCount = 0;
        for (int stop : recreate.absentRequests()) {
            if (!recreate.insertion.insertWithinLimits(stop, false, mostRoutes)) {
                absent[absentCount++] = stop;
            }
        }
        fleet.commit();
    }

    int absentCount() {
        return absentCount;
    }

    void step() {
        steps++;
        double worth = 0;
        double weight = 0;
        for (int at = 0; at < absentCount; at++) {
            absentAt[absent[at]] = steps;
            worth += worth(absent[at]);
            weight += worth(absent[at]) * (double) absences[absent[at]];
        }
        ruin.removeStrings(seed());
        int count = fillPool();
        int left = 0;
        double leftWorth = 0;
        double leftWeight = 0;
        boolean worse = false;
        for (int at = 0; at < count && !worse; at++) {
            int request = pool[at];
            if (!recreate.insertion.insertWithinLimits(request, absentAt[request] == steps, mostRoutes)) {
                leftOut[left++] = request;
                leftWorth += worth(request);
                leftWeight += worth(request) * (double) absences[request];
                worse = leftWorth >= worth && leftWeight > weight;
            }
        }
        if (!worse && ruin.count > 0) {
            moves.improve(ruin.removed[0]);
        }
        double allowance = -HEAT * evaluator.scale.unit * StrictMath.log(1 - random.nextDouble());
        if (!worse && fleet.broken() == 0 && (leftWorth < worth || leftWeight < weight || fleet.rise() <= allowance)) {
            fleet.commit();
            int[] before = absent;
            absent = leftOut;
            leftOut = before;
            absentCount = left;
        } else {
            fleet.rollBack();
        }
        for (int at = 0; at < absentCount; at++) {
            absences[absent[at]]++;
        }
    }

    /** Requests count by their penalties, and alike where all must be served. */
    private double worth(int request) {
        return (double)
                Math.max(1, evaluator.penalties[request] + evaluator.penalties[evaluator.traits.partner[request]]);
    }

    private int seed() {
        if (absentCount == 0 || random.nextInt(10) >= NEAR_ABSENT) {
            return 1 + random.nextInt(evaluator.problem.customers());
        }
        int request = absent[random.nextInt(absentCount)];
        int partner = evaluator.traits.partner[request];
        int[] near = evaluator.data.neighbours[partner > 0 && random.nextBoolean() ? partner : request];
        return near.length == 0 ? request : near[random.nextInt(1 + random.nextInt(near.length))];
    }

    /** Lists the requests that are out and those just removed, in the order of their insertion. */
    private int fillPool() {
        recreate.shuffle(absent, absentCount);
        recreate.shuffle(ruin.removed, ruin.count);
        System.arraycopy(absent, 0, pool, 0, absentCount);
        System.arraycopy(ruin.removed, 0, pool, absentCount, ruin.count);
        if (random.nextInt(10) >= ABSENT_FIRST) {
            recreate.shuffle(pool, absentCount + ruin.count);
        }
        return absentCount + ruin.count;
    }
}
