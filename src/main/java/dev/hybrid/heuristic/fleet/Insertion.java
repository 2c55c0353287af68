package dev.hybrid.heuristic.fleet;

import java.util.List;
import java.util.SplittableRandom;

/** Puts a request at its cheapest place, among the routes that are worth a look. A shipment goes by its pickup. */
final class Insertion {
    /** With more customers than this, only the changed routes and the places beside neighbours are tried. */
    private static final int FEW_CUSTOMERS = 120;

    /** A longer route without windows is never scanned whole. */
    private static final int LONG_ROUTE = 60;

    /** The routes that a step has changed are scanned whole, unless they are more than these, as in a first plan. */
    private static final int MOST_RUINED = 12;

    final Placement best;

    private final FleetSolution fleet;
    private final CostEvaluator evaluator;
    private final Traits traits;
    private final StopScan stops;
    private final ShipmentScan shipments;
    private final IndexRange range = new IndexRange();

    /** For each route, the last search that needs no further look at it. */
    private final long[] finishedIn;

    private long search;
    private int customer;
    private int partner;

    Insertion(FleetSolution fleet, SplittableRandom random) {
        this.fleet = fleet;
        evaluator = fleet.evaluator;
        traits = evaluator.traits;
        best = new Placement(fleet, random);
        stops = new StopScan(fleet, best);
        shipments = new ShipmentScan(evaluator, best);
        finishedIn = new long[fleet.routes.length];
    }

    /**
     * Puts the request where it raises the score least. An optional one must lower it, or if {@code eager} at least
     * break no limit. Says false if one that must be served would raise it by the allowance or more.
     */
    boolean insert(int request, boolean eager, double allowance) {
        boolean optional = evaluator.optional[request];
        begin(request, optional ? (eager ? Double.POSITIVE_INFINITY : 0) : allowance);
        best.reward = (double) (evaluator.penalties[request] + evaluator.penalties[partner]);
        boolean near = evaluator.data.end > FEW_CUSTOMERS;
        if (near) {
            tryTouched();
            tryNeighbours();
        }
        // Far routes are tried only for a first plan that has no room near, or if no near vehicle will do at all.
        near &= best.exists()
                ? fleet.touched().size() <= MOST_RUINED || best.isFeasible()
                : best.rise < Double.POSITIVE_INFINITY;
        if (!near) {
            tryAll();
        }
        tryNewRoute();
        if (best.exists() && (!optional || best.rise < 0 || best.isFeasible())) {
            best.apply();
        }
        return optional || best.exists() || allowance == Double.POSITIVE_INFINITY;
    }

    /**
     * Under forbidding prices, puts the request at its cheapest place that breaks no limit, and says whether there is
     * one. If it had none at the last commit, only the changed routes can have one.
     */
    boolean insertWithinLimits(int request, boolean hadNoPlace, int mostRoutes) {
        begin(request, evaluator.prices.forbidding / 2);
        for (int at = 0; at < fleet.touched().size(); at++) {
            Route route = fleet.touched().get(at);
            if (route.size > 0) {
                scan(route, Math.min(route.size, route.sameHead));
            }
        }
        if (!hadNoPlace) {
            tryNeighbours();
        }
        if (!hadNoPlace && !best.exists()) {
            tryAll();
        }
        if (fleet.routeCount() < mostRoutes) {
            tryNewRoute();
        }
        if (best.exists()) {
            best.apply();
        }
        return best.exists();
    }

    private void begin(int request, double limit) {
        customer = request;
        partner = traits.partner[request];
        search++;
        best.reset(limit, 0);
        if (partner > 0) {
            shipments.begin(request);
        } else {
            stops.begin(request);
        }
    }

    private void tryTouched() {
        List<Route> touched = fleet.touched();
        for (int at = 0; at < touched.size() && touched.size() <= MOST_RUINED; at++) {
            Route route = touched.get(at);
            int first = Math.min(route.size, route.sameHead);
            int last = Math.max(first, route.size - route.sameTail);
            if (route.size > 0 && (traits.byPrize || (route.size > LONG_ROUTE && !traits.timed))) {
                scan(route, first, Math.min(last, first + LONG_ROUTE));
            } else if (route.size > 0) {
                scan(route, first);
            }
        }
    }

    private void tryNeighbours() {
        tryNeighbours(customer);
        if (partner > 0) {
            tryNeighbours(partner);
        }
    }

    private void tryNeighbours(int stop) {
        int[] near = evaluator.data.neighbours[stop];
        SearchProfile profile = evaluator.profile;
        for (int rank = 0; rank < Math.min(profile.near(), near.length); rank++) {
            int neighbour = near[rank];
            int index = fleet.routeOf[neighbour];
            if (index >= 0 && finishedIn[index] != search) {
                Route route = fleet.routes[index];
                if (rank < profile.thorough() && (traits.timed || route.size <= LONG_ROUTE)) {
                    scan(route, fleet.indexOf[neighbour]);
                } else {
                    scan(route, fleet.indexOf[neighbour] - 1, fleet.indexOf[neighbour]);
                }
            }
        }
    }

    private void tryAll() {
        for (int index = 0; index < fleet.used; index++) {
            if (fleet.routes[index].size > 0 && finishedIn[index] != search) {
                scan(fleet.routes[index], (fleet.routes[index].size + 1) / 2);
            }
        }
    }

    private void tryNewRoute() {
        Route spare = fleet.spare();
        for (int type = 0; spare != null && type < evaluator.vehicles.length; type++) {
            VehicleData vehicle = evaluator.vehicles[type];
            if (fleet.isFree(vehicle) && vehicle.pinned == 0) {
                fleet.setVehicle(spare, vehicle);
                scan(spare, 0, 0);
            }
        }
    }

    /** Tries all places on the route that the windows leave. */
    private void scan(Route route, int hint) {
        finishedIn[route.index] = search;
        if (partner > 0) {
            shipments.scan(route, hint);
            return;
        }
        range.find(route, customer, hint);
        stops.scan(route, range.first, range.last);
        if (traits.hasReloads) {
            stops.scanNewTrips(route);
        }
    }

    /** Tries the places after these indices; for a shipment, the whole route. */
    private void scan(Route route, int first, int last) {
        if (partner > 0) {
            scan(route, first);
        } else if (last >= route.pinned() && !stops.scan(route, Math.max(first, route.pinned()), last)) {
            finishedIn[route.index] = search;
        }
    }
}
