package dev.hybrid.verify;

import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.RouteLimits;
import dev.hybrid.problem.Tolerance;
import java.util.Arrays;

/** Whether a feasible route has room enough for what rounding took from its legs and gave to its limits. */
final class RoundingRoom {
    private RoundingRoom() {}

    static boolean suffices(RouteSimulation best, Tolerance tolerance) {
        RouteSimulation early = new RouteSimulation(best.route, best.route.earliest, best.breakLegs);
        return hasRoom(best, tolerance) || (Arrays.equals(early.close, best.close) && hasRoom(early, tolerance));
    }

    private static boolean hasRoom(RouteSimulation timing, Tolerance tolerance) {
        Itinerary route = timing.route;
        long error = (2 + 2L * route.type.breaks().size()) * tolerance.clock();
        for (int step = 1; step <= route.last; step++) {
            error += tolerance.leg(route.stops[step - 1], route.stops[step]);
            long close = timing.close[step];
            boolean limited = close != ProblemData.UNLIMITED
                    && (route.isHard(step) || close != route.problem.close(route.stops[step]));
            if (limited && timing.latestArrival(step) + error + tolerance.clock() > close) {
                return false;
            }
        }
        RouteLimits limits = route.type.limits();
        return hasRoomForGoods(timing, tolerance)
                && route.totalDistance + tolerance.distance() * (route.last + 1) <= limits.distance()
                && route.totalTravel + error <= limits.travel()
                && timing.firstMissedBreak(error + tolerance.clock()) < 0
                && timing.duration() + error + tolerance.clock() <= limits.duration()
                && route.length[route.last] + error <= limits.length();
    }

    /** Each customer may have two amounts on board at once, and the limit is rounded too. */
    private static boolean hasRoomForGoods(RouteSimulation timing, Tolerance tolerance) {
        Itinerary route = timing.route;
        for (int dimension = 0; dimension < route.loads.length; dimension++) {
            long error = tolerance.load(dimension) * route.last * (route.problem.has(Feature.SHIPMENTS) ? 2 : 1);
            if (route.peakLoad(dimension) + error > route.type.capacity()[dimension]) {
                return false;
            }
            for (int index = 0; index < timing.breakLegs.length; index++) {
                int leg = timing.breakLegs[index];
                if (leg != RouteSimulation.NOT_TAKEN
                        && route.loads[dimension][leg - 1] + error
                                > route.type.breaks().get(index).maxLoad()[dimension]) {
                    return false;
                }
            }
        }
        return true;
    }
}
