package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.heuristic.route.Segment;
import java.util.SplittableRandom;

/** The moves that carry long pieces of a route, which removing strings cannot. */
final class LocalMoves {
    private static final int BREADTH = 5;

    private final FleetSolution fleet;
    private final CostEvaluator evaluator;
    private final SearchData data;
    private final Segment trial = new Segment();
    private final int[] first;
    private final int[] second;

    LocalMoves(FleetSolution fleet) {
        this.fleet = fleet;
        evaluator = fleet.evaluator;
        data = evaluator.data;
        first = new int[data.end + 1];
        second = new int[data.end + 1];
    }

    /** Makes the first exchange of tails that joins the customer to a neighbour and lowers the score. */
    void improve(int stop) {
        int[] near = data.neighbours[stop];
        for (int rank = 0; rank < Math.min(BREADTH, near.length) && !fleet.segments.driven; rank++) {
            if (exchangesWell(stop, near[rank]) || exchangesWell(near[rank], stop)) {
                return;
            }
        }
    }

    private boolean exchangesWell(int from, int to) {
        if (fleet.routeOf[from] == fleet.routeOf[to] || fleet.routeOf[from] < 0 || fleet.routeOf[to] < 0) {
            return false;
        }
        Route one = fleet.routes[fleet.routeOf[from]];
        Route other = fleet.routes[fleet.routeOf[to]];
        boolean better = tailExchangeRise(one, fleet.indexOf[from], other, fleet.indexOf[to] - 1) < 0;
        if (better) {
            exchangeTails(one, fleet.indexOf[from], other, fleet.indexOf[to] - 1);
        }
        return better;
    }

    /** The change in score if each route keeps its stops through the index and takes the other's rest. */
    double tailExchangeRise(Route one, int keep, Route other, int otherKeep) {
        double moved = one.vehicle.serviceRate - other.vehicle.serviceRate;
        return joined(one, keep, other, otherKeep)
                + joined(other, otherKeep, one, keep)
                - one.score
                - other.score
                + (moved == 0 ? 0 : moved * (double) (service(one, keep) - service(other, otherKeep)));
    }

    private long service(Route route, int keep) {
        long service = 0;
        for (int at = keep + 1; at <= route.size; at++) {
            service += fleet.evaluator.problem.service(route.stops[at]);
        }
        return service;
    }

    /** With the front's own service, whatever moves. */
    private double joined(Route front, int keep, Route back, int skip) {
        VehicleData vehicle = front.vehicle;
        if (keep == 0 && skip == back.size) {
            return -vehicle.serviceRate * (double) front.service;
        }
        if (!takes(front, back, skip)) {
            return Double.POSITIVE_INFINITY;
        }
        Segment head = fleet.segments.head(front, keep);
        int last = front.stops[keep];
        if (vehicle.type.end() == back.vehicle.type.end() && vehicle.end.due == back.vehicle.end.due) {
            trial.join(head, data.leg(last, back.stops[skip + 1]), fleet.segments.tail(back, skip + 1));
        } else {
            for (int at = skip + 1; at <= back.size; last = back.stops[at++]) {
                head = trial.join(head, data.leg(last, back.stops[at]), evaluator.stops[back.stops[at]]);
            }
            trial.join(head, data.leg(last, vehicle.type.end()), vehicle.end);
        }
        return evaluator.score(vehicle, trial, front.service);
    }

    /** Whether the front's vehicle has the skills for the back's stops past this index. */
    private static boolean takes(Route front, Route back, int skip) {
        for (int at = skip + 1; front.vehicle.barred && at <= back.size; at++) {
            if (!front.vehicle.type.serves(back.stops[at])) {
                return false;
            }
        }
        return true;
    }

    void exchangeTails(Route one, int keep, Route other, int otherKeep) {
        int size = keep + other.size - otherKeep;
        int otherSize = otherKeep + one.size - keep;
        System.arraycopy(one.stops, 0, first, 0, keep + 1);
        System.arraycopy(other.stops, otherKeep + 1, first, keep + 1, other.size - otherKeep);
        System.arraycopy(other.stops, 0, second, 0, otherKeep + 1);
        System.arraycopy(one.stops, keep + 1, second, otherKeep + 1, one.size - keep);
        fleet.replace(one, first, size);
        fleet.replace(other, second, otherSize);
    }

    /** Joins the customer to a random neighbour at any price, by an exchange of tails or a reversal. */
    void shake(int stop, SplittableRandom random) {
        int[] near = data.neighbours[stop];
        int other = near.length == 0 ? stop : near[random.nextInt(Math.min(2 * BREADTH, near.length))];
        if (fleet.routeOf[stop] < 0 || fleet.routeOf[other] < 0) {
            return;
        }
        Route route = fleet.routes[fleet.routeOf[stop]];
        if (fleet.routeOf[other] != route.index) {
            Route partner = fleet.routes[fleet.routeOf[other]];
            if (takes(route, partner, fleet.indexOf[other] - 1) && takes(partner, route, fleet.indexOf[stop])) {
                exchangeTails(route, fleet.indexOf[stop], partner, fleet.indexOf[other] - 1);
            }
            return;
        }
        int side = random.nextInt(2);
        int from = Math.min(fleet.indexOf[stop], fleet.indexOf[other]) + side;
        int to = random.nextInt(BREADTH) == 0
                ? route.size
                : Math.max(fleet.indexOf[stop], fleet.indexOf[other]) + side - 1;
        System.arraycopy(route.stops, 0, first, 0, route.size + 1);
        for (int at = from; at <= to; at++) {
            first[at] = route.stops[from + to - at];
        }
        fleet.replace(route, first, route.size);
    }
}
