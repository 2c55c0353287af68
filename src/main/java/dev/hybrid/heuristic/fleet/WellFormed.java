package dev.hybrid.heuristic.fleet;

import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Request;
import dev.hybrid.problem.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rules that the search keeps at all times and so never prices: a route begins with its vehicle's first stops, has
 * only stops where that vehicle is allowed, has each shipment whole and in order, and has a customer on every trip.
 */
final class WellFormed {
    /** A route whose stops begin at index 1, as in {@link Route#stops}. */
    record Draft(VehicleData vehicle, int[] stops) {}

    private final CostEvaluator evaluator;
    private final ProblemData problem;
    private final boolean[] served;

    WellFormed(CostEvaluator evaluator) {
        this.evaluator = evaluator;
        problem = evaluator.problem;
        served = new boolean[problem.places()];
    }

    /** Drops the reloads that begin or end a trip without customers, and returns the new size. */
    static int withoutEmptyTrips(ProblemData problem, int[] stops, int size) {
        int kept = 0;
        for (int at = 1; at <= size; at++) {
            if (problem.isCustomer(stops[at]) || (kept > 0 && problem.isCustomer(stops[kept]))) {
                stops[++kept] = stops[at];
            }
        }
        return kept > 0 && !problem.isCustomer(stops[kept]) ? kept - 1 : kept;
    }

    /** The plan's routes without what breaks those rules, and a route for each other vehicle that has first stops. */
    List<Draft> routes(Plan plan) {
        List<Draft> drafts = new ArrayList<>();
        int[] taken = new int[evaluator.vehicles.length];
        for (int index = 0; index < plan.routeCount(); index++) {
            VehicleData vehicle = evaluator.vehicles[problem.typeNumber(plan.vehicle(index))];
            if (taken[vehicle.index]++ < vehicle.type.count()) {
                drafts.add(draft(vehicle, plan.route(index)));
            }
        }
        for (VehicleData vehicle : evaluator.vehicles) {
            if (vehicle.pinned > 0 && taken[vehicle.index] == 0 && vehicle.type.count() > 0) {
                drafts.add(draft(vehicle, new int[0]));
            }
        }
        drafts.removeIf(draft -> draft.stops.length == 1);
        return drafts;
    }

    /** First stops that contradict the other rules are lost with the rest, so no plan is ever taken as feasible. */
    private Draft draft(VehicleData vehicle, int[] given) {
        int[] wanted = IntStream.concat(
                        IntStream.of(vehicle.type.firstStops()),
                        IntStream.of(given).filter(stop -> !evaluator.traits.pinned[stop]))
                .toArray();
        int[] stops = new int[wanted.length + 1];
        int size = 0;
        for (int at = 0; at < wanted.length; at++) {
            int stop = wanted[at];
            if (problem.isCustomer(stop) ? accepts(vehicle, wanted, at, stops, size) : vehicle.type.reloadsAt(stop)) {
                stops[++size] = stop;
                served[stop] = true;
            }
        }
        return new Draft(vehicle, Arrays.copyOf(stops, withoutEmptyTrips(problem, stops, size) + 1));
    }

    private boolean accepts(VehicleData vehicle, int[] wanted, int at, int[] kept, int size) {
        int stop = wanted[at];
        Request request = problem.request(stop);
        if (served[stop] || !vehicle.visits(stop)) {
            return false;
        }
        if (stop == request.second()) {
            return Arrays.stream(kept, 1, size + 1).anyMatch(other -> other == request.first());
        }
        int delivery = evaluator.traits.partner[stop];
        return delivery == 0
                || (vehicle.visits(delivery)
                        && Arrays.stream(wanted, at, wanted.length).anyMatch(other -> other == delivery));
    }
}
