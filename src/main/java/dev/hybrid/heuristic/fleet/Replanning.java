package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.VehicleType;
import dev.hybrid.problem.Plan;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Fits a plan to a problem that has changed since it was made. */
public final class Replanning {
    private Replanning() {}

    /**
     * Drops stops that are gone, repeated or out of place and routes without a vehicle, and inserts the requests that
     * must be served.
     *
     * @param vehicles the number of each route's vehicle, or -1 if it is gone; if none is known, the routes
     *     go to the vehicles in their order
     */
    public static Plan adapt(ProblemData problem, List<List<String>> routes, int[] vehicles, BooleanSupplier proceed) {
        Plan plan = numbered(problem, routes, vehicles);
        boolean simple = problem.requests().size() == problem.customers()
                && problem.types().stream().allMatch(type -> type.reloads().length + type.firstStops().length == 0);
        if (problem.customers() == 0 || (simple && servesRequired(problem, plan))) {
            return plan;
        }
        CostEvaluator evaluator = new CostEvaluator(new SearchData(problem), Aim.VALUE);
        evaluator.prices.set(AnnealingChain.STRICT);
        FleetSolution fleet = new FleetSolution(evaluator);
        fleet.load(plan);
        Recreate recreate = new Recreate(fleet, new SplittableRandom(0));
        for (int request : recreate.absentRequests()) {
            if (!problem.isOptional(request) && proceed.getAsBoolean()) {
                recreate.insertion.insert(request, true, Double.POSITIVE_INFINITY);
            }
        }
        return fleet.plan();
    }

    private static Plan numbered(ProblemData problem, List<List<String>> routes, int[] vehicles) {
        Map<String, Integer> unserved = new HashMap<>();
        IntStream.range(1, problem.end())
                .forEach(stop -> unserved.put(problem.wording().id(stop), stop));
        Map<Integer, int[]> kept = new LinkedHashMap<>();
        // A plan for another fleet altogether still says which stops go together.
        boolean named = IntStream.of(vehicles).anyMatch(vehicle -> vehicle >= 0);
        boolean alike = !problem.has(Feature.UNLIKE_VEHICLES)
                && (!named || !problem.wording().listsVehicles());
        for (int index = 0; index < routes.size(); index++) {
            int vehicle = alike ? kept.size() : named ? vehicles[index] : index;
            if (vehicle >= 0 && vehicle < problem.vehicles() && !kept.containsKey(vehicle)) {
                int[] route = routes.get(index).stream()
                        .mapToInt(id -> take(problem, problem.typeOf(vehicle), id, unserved))
                        .filter(stop -> stop > 0)
                        .toArray();
                if (IntStream.of(route).anyMatch(problem::isCustomer)) {
                    kept.put(vehicle, route);
                }
            }
        }
        return Plan.driven(
                kept.values().toArray(int[][]::new),
                kept.keySet().stream().mapToInt(vehicle -> vehicle).toArray());
    }

    /** The number of the unserved customer or the reload with this id, if the vehicle may go there; else 0. */
    private static int take(ProblemData problem, VehicleType type, String id, Map<String, Integer> unserved) {
        Integer customer = unserved.get(id);
        if (customer != null && type.serves(customer)) {
            unserved.remove(id);
            return customer;
        }
        return IntStream.of(type.reloads())
                .filter(place -> problem.wording().id(place).equals(id))
                .findFirst()
                .orElse(0);
    }

    private static boolean servesRequired(ProblemData problem, Plan plan) {
        IntStream served = IntStream.range(0, plan.routeCount()).flatMap(index -> IntStream.of(plan.route(index)));
        return served.filter(stop -> !problem.isOptional(stop)).count()
                == problem.requests().stream()
                        .filter(request -> !request.optional())
                        .count();
    }
}
