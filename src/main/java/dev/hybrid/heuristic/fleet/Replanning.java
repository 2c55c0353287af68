package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.model.Feature;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Roster;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Fits a plan to a problem that has changed since it was made. */
public final class Replanning {
    private Replanning() {}

    /**
     * Drops stops that are gone or repeated and routes without a vehicle, and inserts the stops that must be served.
     *
     * @param vehicles the id of each route's vehicle; if there are none, the routes go to the vehicles in their order
     */
    public static Plan adapt(
            Problem problem, List<List<String>> routes, List<String> vehicles, BooleanSupplier proceed) {
        Set<Integer> served = new HashSet<>();
        Map<Integer, int[]> kept = new LinkedHashMap<>();
        Roster roster = problem.roster();
        // A plan for another fleet altogether still says which stops go together.
        boolean named = vehicles.stream().anyMatch(id -> roster.number(id) >= 0);
        boolean alike = !problem.has(Feature.UNLIKE_VEHICLES)
                && (!named || !roster.fleet().isListed());
        for (int index = 0; index < routes.size(); index++) {
            int vehicle = alike ? kept.size() : named ? roster.number(vehicles.get(index)) : index;
            if (vehicle >= 0 && vehicle < problem.vehicles() && !kept.containsKey(vehicle)) {
                int[] route = routes.get(index).stream()
                        .mapToInt(problem::number)
                        .filter(stop ->
                                problem.isCustomer(stop) && roster.type(vehicle).serves(stop) && served.add(stop))
                        .toArray();
                if (route.length > 0) {
                    kept.put(vehicle, route);
                }
            }
        }
        Plan plan = Plan.driven(
                kept.values().toArray(int[][]::new),
                kept.keySet().stream().mapToInt(vehicle -> vehicle).toArray());
        int[] missing = IntStream.range(1, problem.end())
                .filter(stop -> !served.contains(stop) && !problem.isOptional(stop))
                .toArray();
        if (missing.length == 0) {
            return plan;
        }
        CostEvaluator evaluator = new CostEvaluator(problem, new SearchData(problem.data()), false);
        evaluator.setPrices(AnnealingChain.STRICT);
        FleetSolution fleet = new FleetSolution(evaluator);
        fleet.load(plan);
        Insertion insertion = new Insertion(fleet, new SplittableRandom(0));
        for (int at = 0; at < missing.length && proceed.getAsBoolean(); at++) {
            insertion.insert(missing[at], true, Double.POSITIVE_INFINITY);
        }
        return fleet.plan();
    }
}
