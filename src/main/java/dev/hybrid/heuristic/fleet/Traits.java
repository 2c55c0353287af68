package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.RouteEvaluation;
import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.heuristic.route.VehicleLegs;
import dev.hybrid.model.Criterion;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Request;
import dev.hybrid.model.VehicleType;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Which rules a problem has, and so what the search must keep track of. It pays for no others. */
final class Traits {
    final boolean byLatency;
    final boolean byPrize;

    /** Whether a route's cost depends on when it serves its customers, which its segment's latency then holds. */
    final boolean byTime;

    /** Whether a route can be late or wait. */
    final boolean timed;

    /** Whether a route's totals and loads say all about it. */
    final boolean timeless;

    /** Whether more of the timetable counts than being on time: latency, late prices, the duration or delays. */
    final boolean timetableCounts;

    /** Whether lateness takes {@link TimeBounds} to tell: with breaks, several windows, setups or releases. */
    final boolean intricate;

    /** Whether only a {@link RouteEvaluation} tells a route's score, and segments give a lower bound. */
    final boolean simulated;

    /** Whether the load is more than one sum for each route, and takes {@link TripLoads}. */
    final boolean tracksLoads;

    /** Whether totals and segments tell a route's score exactly. */
    final boolean summarised;

    /** Whether a leg has more to it than its time: a setup, or a distance or toll that counts. */
    final boolean detailedLegs;

    /** Whether the length, travel, distance or number of stops of a route has a limit. */
    final boolean limitsTotals;

    final boolean hasShipments;
    final boolean hasReloads;
    final boolean hasReleases;
    final boolean hasLoadLimitAtBreak;

    /** For each place: 1 at a shipment's pickup, -1 at its delivery, and else 0. */
    final int[] boarding;

    /** Whether the place is among some vehicle's first stops, which the search never moves. */
    final boolean[] pinned;

    /** The other stop of a shipment that is removed and inserted as a whole, which is one with no pinned stop; or 0. */
    final int[] partner;

    private final ProblemData problem;

    Traits(SearchData data) {
        problem = data.problem;
        byLatency = problem.objective() == Criterion.LATENCY;
        byPrize = problem.objective() == Criterion.PRIZE;
        byTime = RouteEvaluation.pricesService(problem);
        hasShipments = problem.requests().stream().anyMatch(Request::isShipment);
        hasReloads = anyType(type -> type.reloads().length > 0);
        hasReleases = anyPlace(stop -> problem.isCustomer(stop) && problem.release(stop) > 0);
        hasLoadLimitAtBreak = anyType(type -> type.breaks().stream().anyMatch(RouteEvaluation::limitsLoad));
        boolean setups = IntStream.range(0, problem.types().size()).anyMatch(type -> data.legs(type).hasSetups);
        intricate = setups
                || hasReleases
                || problem.has(Feature.BREAKS)
                || anyPlace(stop -> isVisited(stop) && problem.windows(stop).length > 2);
        timed = intricate
                || problem.has(Feature.WINDOWS)
                || problem.objective().isBottleneck()
                || anyType(type -> type.shift().open() > 0 || type.shift().close() < ProblemData.UNLIMITED)
                || problem.has(Feature.DURATION_LIMIT);
        timeless = !timed && !byTime;
        boolean delays = problem.has(Feature.DELAYS);
        timetableCounts = byTime
                || delays
                || problem.has(Feature.DURATION_LIMIT)
                || anyType(type -> type.costs().duration() > 0);
        simulated = intricate ? timetableCounts : timed && (byTime || delays);
        tracksLoads = problem.dimensions() > 1
                || hasShipments
                || hasReloads
                || hasReleases
                || hasLoadLimitAtBreak
                || anyPlace(stop -> problem.pickup(stop, 0) > 0);
        summarised = !intricate && !simulated && !tracksLoads;
        detailedLegs = setups
                || anyType(
                        type -> VehicleLegs.countsDistance(type) || type.costs().toll() > 0);
        limitsTotals = problem.has(Feature.LENGTH_LIMIT) || anyType(Traits::limitsTotals);
        boarding = new int[problem.places()];
        pinned = new boolean[problem.places()];
        partner = new int[problem.places()];
        problem.types().forEach(type -> IntStream.of(type.firstStops()).forEach(stop -> pinned[stop] = true));
        problem.requests().stream().filter(Request::isShipment).forEach(this::pair);
    }

    private void pair(Request shipment) {
        boarding[shipment.first()] = 1;
        boarding[shipment.second()] = -1;
        if (!pinned[shipment.first()] && !pinned[shipment.second()]) {
            partner[shipment.first()] = shipment.second();
            partner[shipment.second()] = shipment.first();
        }
    }

    /** The stop that stands for this one's request in the search's lists: a shipment's pickup. */
    int representative(int stop) {
        return hasShipments && boarding[stop] < 0 && partner[stop] > 0 ? partner[stop] : stop;
    }

    /** Whether the place is a customer or one where vehicles reload. */
    boolean isVisited(int stop) {
        return problem.isCustomer(stop) || (hasReloads && anyType(type -> type.reloadsAt(stop)));
    }

    private static boolean limitsTotals(VehicleType type) {
        return Math.min(
                        type.limits().travel(),
                        Math.min(type.limits().distance(), type.limits().stops()))
                < ProblemData.UNLIMITED;
    }

    private boolean anyType(Predicate<VehicleType> test) {
        return problem.types().stream().anyMatch(test);
    }

    private boolean anyPlace(IntPredicate test) {
        return IntStream.range(0, problem.places()).anyMatch(test);
    }
}
