package dev.hybrid.heuristic.fleet;

import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Recombiner;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** The feasible routes that the lanes have met in good plans, the cheapest for each type and set of customers. */
final class RoutePool {
    /** When it has twice as many routes, only this many are kept: those met in the best plans. */
    private static final int KEPT = 5_000;

    /** A route, and the cost of the best plan that it was part of. */
    private record Entry(Recombiner.Route route, long planCost) {}

    private final long[] keys;
    private final long[] typeKeys;
    private final Map<Long, Entry> entries = new HashMap<>();
    private long worstPlanCost = Long.MAX_VALUE;

    RoutePool(ProblemData problem) {
        keys = new SplittableRandom(0).longs(problem.end()).toArray();
        typeKeys = new SplittableRandom(1).longs(problem.types().size()).toArray();
    }

    /** Takes these routes of a feasible plan. */
    synchronized void add(FleetSolution fleet, List<Route> routes) {
        long planCost = fleet.cost();
        for (int index = 0; index < routes.size() && planCost < worstPlanCost; index++) {
            Route route = routes.get(index);
            long key = typeKeys[route.vehicle.index];
            for (int at = 1; at <= route.size; at++) {
                key ^= route.isReload(at) ? 0 : keys[route.stops[at]];
            }
            long cost = fleet.evaluator.cost(route);
            Entry known = entries.get(key);
            if (route.size > 0 && (known == null || cost < known.route.cost())) {
                entries.put(
                        key,
                        new Entry(
                                new Recombiner.Route(
                                        route.vehicle.index, Arrays.copyOfRange(route.stops, 1, route.size + 1), cost),
                                known == null ? planCost : Math.min(planCost, known.planCost)));
            } else if (known != null && planCost < known.planCost) {
                entries.put(key, new Entry(known.route, planCost));
            }
        }
        if (entries.size() > 2 * KEPT) {
            long worst = entries.values().stream()
                    .mapToLong(Entry::planCost)
                    .sorted()
                    .toArray()[KEPT];
            worstPlanCost = worst;
            entries.values().removeIf(entry -> entry.planCost >= worst);
        }
    }

    synchronized List<Recombiner.Route> routes() {
        return entries.values().stream().map(Entry::route).toList();
    }
}
