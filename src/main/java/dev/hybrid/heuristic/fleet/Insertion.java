package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.heuristic.route.Segment;
import java.util.List;
import java.util.SplittableRandom;

/** Finds the cheapest place for a customer, overlooking a few (Christiaens and Vanden Berghe). */
final class Insertion {
    private static final int BLINK_ODDS = 150;

    /** With more customers than this, only the changed routes and the places beside neighbours are tried. */
    private static final int FEW_CUSTOMERS = 120;

    /** A longer route without windows is never scanned whole. */
    private static final int LONG_ROUTE = 60;

    /** The routes that a step has changed are scanned whole, unless they are more than these, as in a first plan. */
    private static final int MOST_RUINED = 12;

    private final FleetSolution fleet;
    private final CostEvaluator evaluator;
    private final SearchData data;
    private final SplittableRandom random;
    private final Segment trial = new Segment();
    private final int[] rehearsed;
    private final long[] triedFor;
    private long search;
    private int untilBlink = 1;
    /** Whether a full route makes a new one begin, whatever its fixed cost, and does not move to a larger vehicle. */
    boolean spreading;

    private int stop;
    private Segment alone;
    private double bestRise;
    private int bestRoute;
    private int bestAfter;
    private VehicleData bestVehicle;

    /** What serving the customer saves in penalties. */
    private double reward;

    Insertion(FleetSolution fleet, SplittableRandom random) {
        this.fleet = fleet;
        this.random = random;
        evaluator = fleet.evaluator;
        data = evaluator.data;
        rehearsed = new int[data.end + 1];
        triedFor = new long[fleet.routes.length];
        alone = evaluator.stops[0];
        bestVehicle = evaluator.vehicles[0];
    }

    /**
     * Puts the customer where it raises the score least. An optional one must lower it, or if {@code eager} at least
     * break no limit. Says false if one who must be served would raise it by the allowance or more.
     */
    boolean insert(int customer, boolean eager, double allowance) {
        stop = customer;
        alone = evaluator.stops[customer];
        boolean optional = fleet.evaluator.problem.isOptional(customer);
        bestRise = optional ? (eager ? Double.POSITIVE_INFINITY : 0) : allowance;
        bestRoute = -1;
        reward = (double) fleet.evaluator.problem.tariff().penalty(customer);
        search++;
        boolean near = data.end > FEW_CUSTOMERS;
        if (near) {
            tryNeighbours();
        }
        // Far routes are tried only for a first plan that has no room near, or if no near vehicle will do at all.
        near &= bestRoute >= 0
                ? fleet.touched().size() <= MOST_RUINED || hasRoom()
                : bestRise < Double.POSITIVE_INFINITY;
        for (int index = 0; index < fleet.used && !near; index++) {
            if (fleet.routes[index].size > 0 && triedFor[index] != search) {
                scan(fleet.routes[index], (fleet.routes[index].size + 1) / 2);
            }
        }
        Route spare = fleet.spare();
        for (int type = 0; spare != null && type < evaluator.vehicles.length; type++) {
            if (fleet.isFree(evaluator.vehicles[type])) {
                fleet.setVehicle(spare, evaluator.vehicles[type]);
                scan(spare, 0, 0);
            }
        }
        if (bestRoute >= 0 && (!optional || bestRise < 0 || hasRoom())) {
            fleet.setVehicle(fleet.routes[bestRoute], bestVehicle);
            fleet.insert(fleet.routes[bestRoute], bestAfter, customer);
        }
        return optional || bestRoute >= 0 || allowance == Double.POSITIVE_INFINITY;
    }

    private boolean hasRoom() {
        Route route = fleet.routes[bestRoute];
        if (route.size == 0) {
            fleet.setVehicle(route, bestVehicle);
        }
        if (evaluator.timeless && !fleet.evaluator.problem.limitsLength()) {
            return route.whole.load + alone.load <= bestVehicle.capacity;
        }
        return evaluator.broken(bestVehicle, summary(route, bestAfter)) == 0;
    }

    private void tryNeighbours() {
        List<Route> touched = fleet.touched();
        for (int at = 0; at < touched.size() && touched.size() <= MOST_RUINED; at++) {
            Route route = touched.get(at);
            int first = Math.min(route.size, route.sameHead);
            int last = Math.max(first, route.size - route.sameTail);
            if (route.size > 0 && (evaluator.byPrize || (route.size > LONG_ROUTE && !data.timed))) {
                scan(route, first, Math.min(last, first + LONG_ROUTE));
            } else if (route.size > 0) {
                scan(route, first);
            }
        }
        int[] near = data.neighbours[stop];
        for (int rank = 0; rank < Math.min(evaluator.profile.near(), near.length); rank++) {
            int neighbour = near[rank];
            int index = fleet.routeOf[neighbour];
            if (index >= 0 && triedFor[index] != search) {
                if (rank < evaluator.profile.thorough() && (data.timed || fleet.routes[index].size <= LONG_ROUTE)) {
                    scan(fleet.routes[index], fleet.indexOf[neighbour]);
                } else {
                    scan(fleet.routes[index], fleet.indexOf[neighbour] - 1, fleet.indexOf[neighbour]);
                }
            }
        }
    }

    /** The customer belongs after all who are due before it opens, and before all who open after it is due. */
    private void scan(Route route, int hint) {
        triedFor[route.index] = search;
        if (!data.timed) {
            scan(route, 0, route.size);
            return;
        }
        int[] stops = route.stops;
        int first = hint;
        while (first < route.size && evaluator.stops[stops[first + 1]].due < alone.ready) {
            first++;
        }
        while (first > 0 && evaluator.stops[stops[first]].due >= alone.ready) {
            first--;
        }
        int last = first;
        while (last > 0 && evaluator.stops[stops[last]].ready > alone.due) {
            last--;
        }
        while (last < route.size && evaluator.stops[stops[last + 1]].ready <= alone.due) {
            last++;
        }
        scan(route, Math.min(first, last), Math.max(first, last));
    }

    /** Without windows the estimate is exact. With them it is what the place costs at least, if travel is metric. */
    private void scan(Route route, int first, int last) {
        if (route.vehicle.barred && !route.vehicle.type.serves(stop)) {
            return;
        }
        Segment whole = route.whole;
        VehicleData vehicle = route.size > 0 && !spreading && whole.load + alone.load > route.vehicle.capacity
                ? larger(route)
                : route.vehicle;
        double fixed = (route.size == 0 && !spreading ? vehicle.fixed : 0)
                + (vehicle.index == route.vehicle.index
                        ? 0
                        : evaluator.score(vehicle, whole, route.service) - route.score)
                + evaluator.overload(vehicle, whole.load + alone.load)
                - evaluator.overload(vehicle, whole.load)
                - evaluator.overlength(whole.length)
                - vehicle.serviceRate * (double) fleet.evaluator.problem.service(stop)
                - (evaluator.byPrize ? (double) alone.weight : 0)
                - reward;
        double least = fixed + vehicle.serviceRate * (double) fleet.evaluator.problem.service(stop);
        int[] stops = route.stops;
        if (least >= bestRise) {
            triedFor[route.index] = search;
            return;
        }
        if (evaluator.timeless && route.size > 0 && !fleet.evaluator.problem.limitsLength()) {
            scanDetours(route, vehicle, first, last, fixed);
            return;
        }
        for (int after = first; after <= last && least < bestRise; after++) {
            long in = data.legInto(stops[after], stop);
            long out = data.leg(stop, stops[after + 1]);
            long detour = in + out - (route.size == 0 ? 0 : route.legs[after]);
            double rise = fixed + vehicle.lengthRate * (double) detour + evaluator.overlength(whole.length + detour);
            if (evaluator.byLatency) {
                Segment head = fleet.segments.head(route, after);
                long own = alone.weight * Math.max(head.ready + in, alone.ready);
                rise += (double) (data.timed ? own : own + detour * (whole.weight - head.weight));
            }
            if (rise < bestRise && data.timed) {
                rise += evaluator.lateness(warp(route, after, in, out)) - evaluator.lateness(whole.warp);
            }
            if (rise < bestRise && !blinks()) {
                rise = data.timed
                        ? exactRise(
                                route, vehicle, after, route.size == 0 && spreading ? vehicle.fixed + reward : reward)
                        : rise;
                if (rise < bestRise) {
                    bestRise = rise;
                    bestRoute = route.index;
                    bestAfter = after;
                    bestVehicle = vehicle;
                }
            }
        }
    }

    /** The route's time warp with the customer between these two legs. */
    private long warp(Route route, int after, long in, long out) {
        Segment head = fleet.segments.head(route, after);
        Segment tail = fleet.segments.tail(route, after + 1);
        long arrival = head.ready + in;
        long start = Math.max(alone.ready, Math.min(arrival, alone.due));
        return head.warp + Math.max(0, arrival - alone.due) + Math.max(0, start + out - tail.due) + tail.warp;
    }

    /** For a route on which only the detour differs between places. */
    private void scanDetours(Route route, VehicleData vehicle, int first, int last, double fixed) {
        int[] stops = route.stops;
        int where = data.cheapestPlace(stop, stops, route.legs, first, last);
        long detour = data.legInto(stops[where], stop) + data.leg(stop, stops[where + 1]) - route.legs[where];
        double rise = fixed + vehicle.lengthRate * (double) detour;
        if (rise < bestRise && !blinks()) {
            bestRise = rise;
            bestRoute = route.index;
            bestAfter = where;
            bestVehicle = vehicle;
        }
    }

    /** The first place of a customer that must be served is never overlooked. */
    private boolean blinks() {
        if (bestRise == Double.POSITIVE_INFINITY || --untilBlink > 0) {
            return false;
        }
        untilBlink = 1 + random.nextInt(2 * BLINK_ODDS);
        return true;
    }

    private double exactRise(Route route, VehicleData vehicle, int after, double saved) {
        summary(route, after);
        long service = route.service + fleet.evaluator.problem.service(stop);
        if (fleet.segments.driven) {
            trial.latency = evaluator.byLatency ? Math.max(trial.latency, route.whole.latency) : route.whole.latency;
            if (evaluator.score(vehicle, trial, service) - route.score - saved < bestRise) {
                System.arraycopy(route.stops, 0, rehearsed, 0, after + 1);
                rehearsed[after + 1] = stop;
                System.arraycopy(route.stops, after + 1, rehearsed, after + 2, route.size + 1 - after);
                fleet.segments.correct(trial, vehicle, rehearsed, route.size + 2);
            }
        }
        return evaluator.score(vehicle, trial, service) - route.score - saved;
    }

    /** The route's vehicle, or a free one of its family with which the customer's load costs less. */
    private VehicleData larger(Route route) {
        VehicleData best = route.vehicle;
        double least = Double.POSITIVE_INFINITY;
        for (VehicleData vehicle : route.vehicle.siblings) {
            if (vehicle.index == route.vehicle.index
                    || (vehicle.capacity > route.vehicle.capacity && fleet.isFree(vehicle))) {
                double score = vehicle.fixed
                        + vehicle.lengthRate * (double) (route.whole.length - route.service)
                        + evaluator.overload(vehicle, route.whole.load + alone.load);
                best = score < least ? vehicle : best;
                least = Math.min(least, score);
            }
        }
        return best;
    }

    private Segment summary(Route route, int after) {
        trial.join(fleet.segments.head(route, after), data.legInto(route.stops[after], stop), alone);
        return trial.join(trial, data.leg(stop, route.stops[after + 1]), fleet.segments.tail(route, after + 1));
    }
}
