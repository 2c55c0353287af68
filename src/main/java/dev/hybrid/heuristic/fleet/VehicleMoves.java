package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.Segment;
import java.util.SplittableRandom;

/** The moves that give a route another vehicle, and with it perhaps another depot or shift. */
final class VehicleMoves {
    /** Of more types than this, only so many are tried at a time. */
    private static final int TYPES = 16;

    private final FleetSolution fleet;
    private final CostEvaluator evaluator;
    private final Traits traits;
    private final SplittableRandom random;
    private final Totals totals = new Totals();
    private final Segment time = new Segment();
    private int[] moved = {};

    /** The stops between start and end of the route with this index, or of none if it is -1. */
    private final Segment inner = new Segment();

    private int innerOf = -1;

    VehicleMoves(FleetSolution fleet, SplittableRandom random) {
        this.fleet = fleet;
        this.random = random;
        evaluator = fleet.evaluator;
        traits = evaluator.traits;
    }

    /** Gives the route the best free vehicle, or else that of a random route in exchange, if the score falls. */
    void improve(Route route) {
        if (route.size == 0) {
            return;
        }
        innerOf = -1;
        VehicleData[] vehicles = evaluator.vehicles;
        VehicleData best = route.vehicle;
        double least = route.score;
        int first = random.nextInt(vehicles.length);
        for (int offset = 0; offset < Math.min(TYPES, vehicles.length); offset++) {
            VehicleData vehicle = vehicles[(first + offset) % vehicles.length];
            double score = vehicle.index != route.vehicle.index && fleet.isFree(vehicle)
                    ? score(route, vehicle, least)
                    : least;
            best = score < least ? vehicle : best;
            least = Math.min(least, score);
        }
        fleet.setVehicle(route, best);
        Route other = fleet.routes[random.nextInt(fleet.used)];
        if (other.size > 0 && other.vehicle.index != best.index) {
            innerOf = -1;
            double both = route.score + other.score;
            double own = score(route, other.vehicle, both - evaluator.score(best, totalsWith(other, best)));
            if (own < Double.POSITIVE_INFINITY && own + score(other, best, both - own) < both) {
                swap(route, other);
            }
        }
    }

    /** Gives the route a random vehicle at any price: a free one, or else one that it exchanges for its own. */
    void shake(Route route) {
        VehicleData vehicle = evaluator.vehicles[random.nextInt(evaluator.vehicles.length)];
        Route other = fleet.routes[random.nextInt(fleet.used)];
        if (fleet.isFree(vehicle) && takes(vehicle, route)) {
            fleet.setVehicle(route, vehicle);
        } else if (other.size > 0 && takes(other.vehicle, route) && takes(route.vehicle, other)) {
            swap(route, other);
        }
    }

    /** Gives the route's last stops to a new route with a random vehicle, at any price. */
    void split(Route route) {
        Route spare = fleet.spare();
        VehicleData vehicle = evaluator.vehicles[random.nextInt(evaluator.vehicles.length)];
        if (spare == null || route.size == 1 || !fleet.isFree(vehicle) || !takes(vehicle, route)) {
            return;
        }
        int keep = 1 + random.nextInt(route.size - 1);
        if (route.canBeCut(keep) && !route.isReload(keep)) {
            int count = route.size - keep;
            moved = LocalMoves.reserved(moved, count);
            System.arraycopy(route.stops, keep + 1, moved, 1, count);
            fleet.remove(route, keep + 1, count);
            fleet.replace(spare, vehicle, moved, WellFormed.withoutEmptyTrips(evaluator.problem, moved, count));
            improve(route);
            improve(spare);
        }
    }

    private void swap(Route one, Route other) {
        VehicleData first = one.vehicle;
        fleet.setVehicle(one, other.vehicle);
        fleet.setVehicle(other, first);
    }

    private static boolean takes(VehicleData vehicle, Route route) {
        return vehicle.pinned == 0 && vehicle.visits(route, 1);
    }

    /** The route's score with this vehicle if that is below the given one, and else no less than that. */
    private double score(Route route, VehicleData vehicle, double below) {
        if (evaluator.score(vehicle, totalsWith(route, vehicle)) >= below || !takes(vehicle, route)) {
            return Double.POSITIVE_INFINITY;
        }
        if (vehicle.drivesLike(route.vehicle)) {
            if (!traits.timeless) {
                time.join(vehicle.start, vehicle.legs.leg(vehicle.type.start(), route.stops[1]), inner(route))
                        .join(time, vehicle.legs.leg(route.stops[route.size], vehicle.type.end()), vehicle.end);
            }
            double estimate = evaluator.estimate(vehicle, totals, time);
            if (estimate >= below || traits.summarised) {
                return estimate;
            }
        }
        Route trial = fleet.trial(route);
        trial.setVehicle(vehicle);
        trial.evaluate(trial.size);
        return trial.score;
    }

    private Totals totalsWith(Route route, VehicleData vehicle) {
        if (vehicle.drivesLike(route.vehicle)) {
            route.countLeg(totals.copy(route.totals), 0, -1);
            route.countLeg(totals, route.size, -1);
        } else {
            totals.clear();
            for (int at = 1; at <= route.size; at++) {
                evaluator.countStop(totals, vehicle, route.stops[at], 1);
                if (at > 1) {
                    evaluator.addLeg(totals, vehicle, route.stops[at - 1], route.stops[at]);
                }
            }
        }
        evaluator.addLeg(totals, vehicle, vehicle.type.start(), route.stops[1]);
        evaluator.addLeg(totals, vehicle, route.stops[route.size], vehicle.type.end());
        return totals;
    }

    private Segment inner(Route route) {
        if (innerOf != route.index) {
            innerOf = route.index;
            inner.copy(evaluator.stops[route.stops[1]]);
            for (int at = 2; at <= route.size; at++) {
                inner.join(inner, route.legs[at - 1], evaluator.stops[route.stops[at]]);
            }
        }
        return inner;
    }
}
