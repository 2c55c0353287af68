package dev.hybrid.heuristic.fleet;

import dev.hybrid.portfolio.Recombiner;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** The feasible routes that the lanes have met in good plans, the cheapest one for each set of customers. */
final class RoutePool {
    /** When it has twice as many routes, only this many are kept: those met in the best plans. */
    private static final int KEPT = 5_000;

    /** A route, and the cost of the best plan that it was part of. */
    private record Entry(Recombiner.Route route, long company) {}

    private final long[] keys;
    private final Map<Long, Entry> entries = new HashMap<>();
    private long worstCompany = Long.MAX_VALUE;

    RoutePool(int stops) {
        keys = new SplittableRandom(0).longs(stops).toArray();
    }

    /** Takes these routes of a feasible plan. */
    synchronized void add(FleetSolution fleet, List<Route> routes) {
        long company = fleet.cost();
        for (int index = 0; index < routes.size() && company < worstCompany; index++) {
            Route route = routes.get(index);
            long key = 0;
            for (int at = 1; at <= route.size; at++) {
                key ^= keys[route.stops[at]];
            }
            long cost = fleet.evaluator.cost(route);
            Entry known = entries.get(key);
            if (route.size > 0 && (known == null || cost < known.route.cost())) {
                entries.put(
                        key,
                        new Entry(
                                new Recombiner.Route(
                                        route.vehicle.index, Arrays.copyOfRange(route.stops, 1, route.size + 1), cost),
                                known == null ? company : Math.min(company, known.company)));
            } else if (known != null && company < known.company) {
                entries.put(key, new Entry(known.route, company));
            }
        }
        if (entries.size() > 2 * KEPT) {
            long worst =
                    entries.values().stream().mapToLong(Entry::company).sorted().toArray()[KEPT];
            worstCompany = worst;
            entries.values().removeIf(entry -> entry.company >= worst);
        }
    }

    synchronized List<Recombiner.Route> routes() {
        return entries.values().stream().map(Entry::route).toList();
    }
}
