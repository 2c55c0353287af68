package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.heuristic.route.Segment;
import java.util.SplittableRandom;

/** The moves that give a route another vehicle, and with it perhaps another depot or shift. */
final class VehicleMoves {
    /** Of more types than this, only so many are tried at a time. */
    private static final int TYPES = 16;

    private final FleetSolution fleet;
    private final CostEvaluator evaluator;
    private final SearchData data;
    private final SplittableRandom random;
    private final Segment trial = new Segment();
    private final Segment inner = new Segment();
    private final Segment otherInner = new Segment();
    private final int[] rehearsed;

    VehicleMoves(FleetSolution fleet, SplittableRandom random) {
        this.fleet = fleet;
        this.random = random;
        evaluator = fleet.evaluator;
        data = evaluator.data;
        rehearsed = new int[data.end + 1];
    }

    /** Gives the route the best free vehicle, or else that of a random route in exchange, if the score falls. */
    void improve(Route route) {
        if (route.size == 0) {
            return;
        }
        Segment customers = customers(route, inner);
        VehicleData best = route.vehicle;
        double least = route.score;
        int first = random.nextInt(evaluator.vehicles.length);
        for (int offset = 0; offset < Math.min(TYPES, evaluator.vehicles.length); offset++) {
            VehicleData vehicle = evaluator.vehicles[(first + offset) % evaluator.vehicles.length];
            double score = vehicle.index != route.vehicle.index && fleet.isFree(vehicle)
                    ? score(route, customers, vehicle, least)
                    : least;
            best = score < least ? vehicle : best;
            least = Math.min(least, score);
        }
        fleet.setVehicle(route, best);
        Route other = fleet.routes[random.nextInt(fleet.used)];
        if (other.size > 0 && other.vehicle.index != best.index) {
            double both = route.score + other.score;
            double own = score(route, customers, other.vehicle, Double.POSITIVE_INFINITY);
            if (own < Double.POSITIVE_INFINITY
                    && own + score(other, customers(other, otherInner), best, both - own) < both) {
                swap(route, other);
            }
        }
    }

    /** Gives the route a random vehicle at any price: a free one, or else one that it exchanges for its own. */
    void shake(Route route) {
        VehicleData vehicle = evaluator.vehicles[random.nextInt(evaluator.vehicles.length)];
        Route other = fleet.routes[random.nextInt(fleet.used)];
        if (fleet.isFree(vehicle) && serves(vehicle, route)) {
            fleet.setVehicle(route, vehicle);
        } else if (other.size > 0 && serves(other.vehicle, route) && serves(route.vehicle, other)) {
            swap(route, other);
        }
    }

    /** Gives the route's last customers to a new route with a random vehicle, at any price. */
    void split(Route route) {
        Route spare = fleet.spare();
        VehicleData vehicle = evaluator.vehicles[random.nextInt(evaluator.vehicles.length)];
        if (spare != null && route.size > 1 && fleet.isFree(vehicle) && serves(vehicle, route)) {
            int keep = 1 + random.nextInt(route.size - 1);
            int moved = route.size - keep;
            System.arraycopy(route.stops, keep + 1, rehearsed, 1, moved);
            fleet.remove(route, keep + 1, moved);
            fleet.setVehicle(spare, vehicle);
            fleet.replace(spare, rehearsed, moved);
            improve(route);
            improve(spare);
        }
    }

    private void swap(Route one, Route other) {
        VehicleData first = one.vehicle;
        fleet.setVehicle(one, other.vehicle);
        fleet.setVehicle(other, first);
    }

    /** The summary of the route without its start and end. */
    Segment customers(Route route, Segment into) {
        Segment sofar = evaluator.stops[route.stops[1]];
        for (int at = 2; at <= route.size; at++) {
            sofar = into.join(sofar, data.leg(route.stops[at - 1], route.stops[at]), evaluator.stops[route.stops[at]]);
        }
        return sofar;
    }

    /** The route's score with this vehicle. It is exact if it is below the given one. */
    double score(Route route, Segment customers, VehicleData vehicle, double below) {
        trial.join(vehicle.start, data.leg(vehicle.type.start(), route.stops[1]), customers);
        trial.join(trial, data.leg(route.stops[route.size], vehicle.type.end()), vehicle.end);
        trial.latency = evaluator.byLatency ? trial.latency : 0;
        if (evaluator.score(vehicle, trial, route.service) >= below || !serves(vehicle, route)) {
            return Double.POSITIVE_INFINITY;
        }
        if (fleet.segments.driven) {
            System.arraycopy(route.stops, 1, rehearsed, 1, route.size);
            rehearsed[0] = vehicle.type.start();
            rehearsed[route.size + 1] = vehicle.type.end();
            fleet.segments.correct(trial, vehicle, rehearsed, route.size + 1);
        }
        return evaluator.score(vehicle, trial, route.service);
    }

    private static boolean serves(VehicleData vehicle, Route route) {
        for (int at = 1; vehicle.barred && at <= route.size; at++) {
            if (!vehicle.type.serves(route.stops[at])) {
                return false;
            }
        }
        return true;
    }
}
