package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.ProblemData;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Fits a plan to a problem that has changed since it was made. */
public final class Replanning {

    private Replanning() {}

    /** Drops stops that are gone or repeated and routes past the fleet, and inserts the stops that must be served. */
    public static Plan adapt(Problem problem, List<List<String>> routes, BooleanSupplier proceed) {
        Set<Integer> served = new HashSet<>();
        List<int[]> kept = new ArrayList<>();
        for (int index = 0; index < routes.size() && kept.size() < problem.vehicles(); index++) {
            int[] route = routes.get(index).stream()
                    .mapToInt(problem::number)
                    .filter(stop -> stop > 0 && stop < problem.end() && served.add(stop))
                    .toArray();
            if (route.length > 0) {
                kept.add(route);
            }
        }
        Plan plan = Plan.of(kept.toArray(int[][]::new));
        int[] missing = IntStream.range(1, problem.end())
                .filter(stop -> !served.contains(stop) && !problem.isOptional(stop))
                .toArray();
        if (missing.length == 0) {
            return plan;
        }
        CostEvaluator pricing = new CostEvaluator(new ProblemData(problem));
        pricing.setPrices(AnnealingChain.STRICT);
        FleetSolution fleet = new FleetSolution(pricing);
        fleet.load(plan);
        Insertion insertion = new Insertion(fleet, new SplittableRandom(0));
        for (int at = 0; at < missing.length && proceed.getAsBoolean(); at++) {
            insertion.insert(missing[at], true);
        }
        return fleet.plan();
    }
}
