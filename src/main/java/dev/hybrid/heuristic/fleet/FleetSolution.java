package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.ProblemData;
import dev.hybrid.heuristic.route.RouteEvaluation;
import dev.hybrid.heuristic.route.Segment;
import dev.hybrid.problem.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A plan under construction, which may break limits and leave customers out. Each customer has a summary of its route
 * up to it and one from it on. They are brought up to date only when asked for, so a change costs little far from it.
 */
final class FleetSolution {
    final CostEvaluator pricing;
    final RouteEvaluation rehearsal;
    final Route[] routes;

    /** Each customer's route, or -1, and its index there. */
    final int[] routeOf;

    final int[] indexOf;

    private final ProblemData terrain;
    private final Segment[] heads;
    private final Segment[] tails;
    private final List<Route> touched = new ArrayList<>();

    FleetSolution(CostEvaluator pricing) {
        this.pricing = pricing;
        terrain = pricing.terrain;
        rehearsal = new RouteEvaluation(terrain);
        routes = new Route[Math.min(terrain.problem.vehicles(), terrain.problem.customers())];
        Arrays.setAll(routes, index -> new Route(index, terrain.end));
        routeOf = new int[terrain.end + 1];
        Arrays.fill(routeOf, -1);
        indexOf = new int[terrain.end + 1];
        heads = new Segment[terrain.end + 1];
        tails = new Segment[terrain.end + 1];
        Arrays.setAll(heads, stop -> stop == 0 ? pricing.stops[0] : new Segment());
        Arrays.setAll(tails, stop -> stop == terrain.end ? pricing.stops[stop] : new Segment());
        reprice();
    }

    /** The route from the depot through this index. */
    Segment head(Route route, int at) {
        for (int[] stops = route.stops; route.headsKnown < at; ) {
            int next = ++route.headsKnown;
            heads[stops[next]].join(
                    heads[stops[next - 1]], terrain.leg(stops[next - 1], stops[next]), pricing.stops[stops[next]]);
        }
        return heads[route.stops[at]];
    }

    /** The route from this index through the end. */
    Segment tail(Route route, int at) {
        for (int[] stops = route.stops; route.size - route.tailsKnown >= at; ) {
            int next = route.size - route.tailsKnown++;
            tails[stops[next]].join(
                    pricing.stops[stops[next]], terrain.leg(stops[next], stops[next + 1]), tails[stops[next + 1]]);
        }
        return tails[route.stops[at]];
    }

    void insert(Route route, int after, int stop) {
        splice(route, after + 1, 0, 1);
        place(route, after + 1, stop);
        price(route, after);
    }

    /** Takes out the customers at the indices from {@code from} on. */
    void remove(Route route, int from, int count) {
        splice(route, from, count, 0);
        price(route, from - 1);
    }

    /** Gives the route these stops, which stand as in {@link Route#stops}. Only the part that differs is touched. */
    void replace(Route route, int[] stops, int size) {
        int same = 0;
        int common = Math.min(size, route.size);
        while (same < common && stops[same + 1] == route.stops[same + 1]) {
            same++;
        }
        int sameAtEnd = 0;
        while (same + sameAtEnd < common && stops[size - sameAtEnd] == route.stops[route.size - sameAtEnd]) {
            sameAtEnd++;
        }
        splice(route, same + 1, route.size - same - sameAtEnd, size - same - sameAtEnd);
        for (int at = same + 1; at <= size - sameAtEnd; at++) {
            place(route, at, stops[at]);
        }
        price(route, same);
    }

    /** Makes room for {@code added} customers in place of {@code removed} ones, who may be on another route already. */
    private void splice(Route route, int from, int removed, int added) {
        if (route.savedSize < 0) {
            route.saved = route.saved.length < route.size + 2 ? new int[route.stops.length] : route.saved;
            System.arraycopy(route.stops, 0, route.saved, 0, route.size + 2);
            route.savedSize = route.size;
            touched.add(route);
        }
        for (int at = from; at < from + removed; at++) {
            routeOf[route.stops[at]] = routeOf[route.stops[at]] == route.index ? -1 : routeOf[route.stops[at]];
        }
        int rest = route.size + 1 - from - removed;
        route.size += added - removed;
        route.stops =
                route.size + 2 > route.stops.length ? Arrays.copyOf(route.stops, 2 * route.size + 2) : route.stops;
        System.arraycopy(route.stops, from + removed, route.stops, from + added, rest + 1);
        for (int at = from + added; at <= route.size && added != removed; at++) {
            indexOf[route.stops[at]] = at;
        }
        route.headsKnown = Math.min(route.headsKnown, from - 1);
        route.tailsKnown = Math.min(route.tailsKnown, rest);
    }

    private void place(Route route, int at, int stop) {
        route.stops[at] = stop;
        routeOf[stop] = route.index;
        indexOf[stop] = at;
    }

    private void price(Route route, int at) {
        if (route.size == 0) {
            // An unused vehicle counts for nothing, but the end's weight waits as soon as it is used.
            route.whole.join(pricing.stops[0], 0, pricing.stops[0]).weight = pricing.stops[terrain.end].weight;
        } else {
            route.whole.join(head(route, at), terrain.leg(route.stops[at], route.stops[at + 1]), tail(route, at + 1));
            if (rehearsal.isNeeded()) {
                rehearsal.correct(route.whole, route.stops, route.size + 1);
            }
        }
        route.score = pricing.score(route.whole);
    }

    /** After the due times have changed. */
    void reprice() {
        for (Route route : routes) {
            route.headsKnown = 0;
            route.tailsKnown = 0;
            price(route, 0);
        }
    }

    /** After the prices have changed. */
    void rescore() {
        for (Route route : routes) {
            route.score = pricing.score(route.whole);
        }
    }

    double score() {
        double score = 0;
        for (Route route : routes) {
            score += route.score;
        }
        return score;
    }

    /** The limits that any route breaks, as bits. */
    int broken() {
        int broken = 0;
        for (Route route : routes) {
            broken |= pricing.broken(route.whole);
        }
        return broken;
    }

    boolean isFeasible() {
        return broken() == 0;
    }

    /** The cost of a feasible plan, unless the objective is makespan or slack. */
    long cost() {
        long cost = pricing.offset;
        for (Route route : routes) {
            cost += pricing.cost(route.whole);
        }
        return cost;
    }

    /** The routes that have changed since the last commit. */
    List<Route> touched() {
        return touched;
    }

    void commit() {
        for (Route route : touched) {
            route.savedSize = -1;
        }
        touched.clear();
    }

    void rollBack() {
        for (Route route : touched) {
            replace(route, route.saved, route.savedSize);
        }
        commit();
    }

    void load(Plan plan) {
        for (Route route : routes) {
            remove(route, 1, route.size);
        }
        for (int index = 0; index < plan.routeCount(); index++) {
            int[] customers = plan.route(index);
            int[] stops = new int[customers.length + 1];
            System.arraycopy(customers, 0, stops, 1, customers.length);
            replace(routes[index], stops, customers.length);
        }
        commit();
    }

    Plan plan() {
        int[][] customers = new int[routes.length][];
        Arrays.setAll(customers, index -> Arrays.copyOfRange(routes[index].stops, 1, routes[index].size + 1));
        return Plan.of(customers);
    }
}
