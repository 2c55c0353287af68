package dev.hybrid.heuristic.fleet;

import java.util.SplittableRandom;

/** The moves that add, drop and shift reloads, and that carry a whole trip to another place in the day. */
final class ReloadMoves {
    /** A trip is tried on at most so many routes. */
    private static final int ROUTES = 10;

    private final FleetSolution fleet;
    private final CostEvaluator evaluator;
    private final SplittableRandom random;
    private int[] stops = {};
    private int[] trip = {};

    ReloadMoves(FleetSolution fleet, SplittableRandom random) {
        this.fleet = fleet;
        this.random = random;
        evaluator = fleet.evaluator;
    }

    /** Drops the reloads that the route does better without, and adds one where that pays for an overloaded trip. */
    void improve(Route route) {
        for (int at = route.size - 1; at > 1; at--) {
            if (route.isReload(at) && route.loads.mayMerge(at) && scoreOf(route, without(route, at)) < route.score) {
                fleet.remove(route, at, 1);
            }
        }
        int bestAfter = 0;
        int bestReload = 0;
        double least = route.score;
        double relief = evaluator.overloadPrice(route.overload);
        for (int after = Math.max(1, route.pinned()); after < route.size && relief > 0; after++) {
            for (int reload : route.vehicle.type.reloads()) {
                if (splits(route, after)
                        && route.loads.isOverloaded(after)
                        && route.score - relief + detour(route, after, reload) < least) {
                    double score = scoreOf(route, with(route, after, reload));
                    bestAfter = score < least ? after : bestAfter;
                    bestReload = score < least ? reload : bestReload;
                    least = Math.min(least, score);
                }
            }
        }
        if (bestAfter > 0) {
            fleet.insert(route, bestAfter, bestReload, 0, 0);
        }
    }

    /** At any price: a reload after the customer, in addition or in the place of one at either end of its trip. */
    void shake(int customer) {
        Route route = fleet.routes[fleet.routeOf[customer]];
        int[] reloads = route.vehicle.type.reloads();
        int at = fleet.indexOf[customer];
        int dropped = random.nextBoolean() ? route.loads.tripStart(at) : tripEnd(route, at) + 1;
        int kind = random.nextInt(3);
        if (kind > 0 && route.isReload(dropped)) {
            fleet.remove(route, dropped, 1);
        }
        at = fleet.indexOf[customer];
        if (kind < 2 && reloads.length > 0 && at >= route.pinned() && splits(route, at)) {
            fleet.insert(route, at, reloads[random.nextInt(reloads.length)], 0, 0);
        }
    }

    /** Moves the customer's trip to the best other place between trips, at any price. */
    void moveTrip(int customer) {
        Route origin = fleet.routes[fleet.routeOf[customer]];
        int start = origin.loads.tripStart(fleet.indexOf[customer]);
        int count = tripEnd(origin, fleet.indexOf[customer]) - start;
        if (start < origin.pinned() || !origin.canBeCut(start) || !origin.canBeCut(start + count)) {
            return;
        }
        trip = LocalMoves.reserved(trip, count);
        System.arraycopy(origin.stops, start + 1, trip, 0, count);
        fleet.remove(origin, Math.max(1, start), Math.min(origin.size, count + 1));
        Route target = origin;
        int bestAfter = -1;
        double least = Double.POSITIVE_INFINITY;
        int routes = Math.min(fleet.routes.length, fleet.used + 1);
        for (int offset = 0, first = random.nextInt(routes); offset < Math.min(ROUTES, routes); offset++) {
            Route route = fleet.routes[(first + offset) % routes];
            for (int after = route.pinned(); after <= route.size && takes(route, count); after++) {
                boolean back = route.index == origin.index && after == Math.min(start, origin.size);
                if (!back && (after == 0 || after == route.size || route.isReload(after))) {
                    double rise = scoreOf(route, withTrip(route, after, count)) - route.score;
                    target = rise < least ? route : target;
                    bestAfter = rise < least ? after : bestAfter;
                    least = Math.min(least, rise);
                }
            }
        }
        int size = withTrip(target, bestAfter < 0 ? Math.min(start, origin.size) : bestAfter, count);
        fleet.replace(target, stops, size);
    }

    private boolean takes(Route route, int count) {
        VehicleData vehicle = route.vehicle;
        boolean takes =
                route.size == 0 ? fleet.isFree(vehicle) && vehicle.pinned == 0 : vehicle.type.reloads().length > 0;
        for (int at = 0; at < count && takes && vehicle.restricted; at++) {
            takes = vehicle.visits(trip[at]);
        }
        return takes;
    }

    private static int tripEnd(Route route, int at) {
        int last = at;
        while (last < route.size && !route.isReload(last + 1)) {
            last++;
        }
        return last;
    }

    /** Whether a reload after this index would have customers on both sides. */
    private static boolean splits(Route route, int after) {
        return after < route.size && !route.isReload(after) && !route.isReload(after + 1);
    }

    private static double detour(Route route, int after, int reload) {
        return legCost(route, route.stops[after], reload)
                + legCost(route, reload, route.stops[after + 1])
                - route.legCost(after)
                - route.vehicle.workRebate * (double) route.vehicle.legs.service(reload);
    }

    private static double legCost(Route route, int from, int to) {
        return route.vehicle.legCost(from, to, route.vehicle.legs.leg(from, to));
    }

    // The next three write a changed route into the stops, and return its size.

    private int without(Route route, int at) {
        open(route, at - 1, 0);
        System.arraycopy(route.stops, at + 1, stops, at, route.size - at);
        return route.size - 1;
    }

    private int with(Route route, int after, int reload) {
        open(route, after, 1);
        stops[after + 1] = reload;
        return route.size + 1;
    }

    /** The trip gets the reload that is nearest to the customers on both sides of it. */
    private int withTrip(Route route, int after, int count) {
        int added = route.size == 0 ? count : count + 1;
        boolean last = after == route.size;
        open(route, after, added);
        System.arraycopy(trip, 0, stops, last ? after + added - count + 1 : after + 1, count);
        int at = last ? after + 1 : after + added;
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; added > count && index < route.vehicle.type.reloads().length; index++) {
            int reload = route.vehicle.type.reloads()[index];
            double cost = legCost(route, stops[at - 1], reload) + legCost(route, reload, stops[at + 1]);
            stops[at] = cost < least ? reload : stops[at];
            least = Math.min(least, cost);
        }
        return route.size + added;
    }

    /** Copies the route with a gap of this size after the index. */
    private void open(Route route, int after, int gap) {
        stops = LocalMoves.reserved(stops, route.size + gap);
        System.arraycopy(route.stops, 0, stops, 0, after + 1);
        System.arraycopy(route.stops, after + 1, stops, after + 1 + gap, route.size - after);
    }

    private double scoreOf(Route route, int size) {
        Route trial = fleet.trial(route);
        trial.splice(1, trial.size, stops, 1, size);
        trial.evaluate(size);
        return trial.score;
    }
}
