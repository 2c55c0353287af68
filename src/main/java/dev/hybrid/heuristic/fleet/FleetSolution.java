package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.ProblemData;
import dev.hybrid.heuristic.route.RouteEvaluation;
import dev.hybrid.heuristic.route.Segment;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A plan under construction, which may break limits and leave customers out. Each customer has a summary of its route
 * up to it and one from it on. They are brought up to date only when asked for, so a change costs little far from it.
 */
final class FleetSolution {
    final CostEvaluator pricing;
    final Route[] routes;

    /** Whether a route's summary is wrong until it has been corrected. */
    final boolean driven;

    /** Each customer's route, or -1, and its index there. */
    final int[] routeOf;

    final int[] indexOf;

    /** The routes from this index on are empty. */
    int used;

    private final ProblemData terrain;
    private final Problem problem;
    private final RouteEvaluation rehearsal;
    private final ShiftEvaluation shifts;
    private final Segment[] heads;
    private final Segment[] tails;
    private final List<Route> touched = new ArrayList<>();

    /** How many vehicles of each type have no route. */
    private final int[] free;

    /** The penalties of the customers on no route, and how many of those must be served. */
    private long forgone;

    private int missing;

    FleetSolution(CostEvaluator pricing) {
        this.pricing = pricing;
        terrain = pricing.terrain;
        problem = terrain.problem;
        rehearsal = new RouteEvaluation(terrain);
        shifts = new ShiftEvaluation(pricing);
        driven = problem.isRich() ? shifts.isNeeded() : rehearsal.isNeeded();
        routes = new Route[Math.min(problem.vehicles(), problem.customers())];
        Arrays.setAll(routes, index -> new Route(index, pricing.vehicles[0]));
        free = IntStream.range(0, pricing.vehicles.length)
                .map(problem.roster()::count)
                .toArray();
        routeOf = new int[terrain.end];
        indexOf = new int[terrain.end];
        IntStream.range(1, terrain.end).forEach(stop -> assign(stop, -1));
        routeOf[0] = -1;
        heads = new Segment[terrain.end];
        tails = new Segment[terrain.end];
        Arrays.setAll(heads, stop -> new Segment());
        Arrays.setAll(tails, stop -> new Segment());
        reprice();
    }

    /** The route from its start through this index. */
    Segment head(Route route, int at) {
        if (at == 0) {
            return route.vehicle.start;
        }
        for (int[] stops = route.stops; route.headsKnown < at; ) {
            int next = ++route.headsKnown;
            heads[stops[next]].join(
                    next == 1 ? route.vehicle.start : heads[stops[next - 1]],
                    terrain.leg(stops[next - 1], stops[next]),
                    pricing.stops[stops[next]]);
        }
        return heads[route.stops[at]];
    }

    /** The route from this index through its end. */
    Segment tail(Route route, int at) {
        if (at > route.size) {
            return route.vehicle.end;
        }
        for (int[] stops = route.stops; route.size - route.tailsKnown >= at; ) {
            int next = route.size - route.tailsKnown++;
            tails[stops[next]].join(
                    pricing.stops[stops[next]],
                    terrain.leg(stops[next], stops[next + 1]),
                    next == route.size ? route.vehicle.end : tails[stops[next + 1]]);
        }
        return tails[route.stops[at]];
    }

    /** Makes the summary of these stops true, which stand from the start at index 0 to the end at {@code last}. */
    void correct(Segment whole, VehicleData vehicle, int[] stops, int last) {
        if (problem.isRich()) {
            shifts.correct(whole, vehicle, stops, last);
        } else {
            rehearsal.correct(whole, stops, last);
        }
    }

    boolean isFree(VehicleData vehicle) {
        return free[vehicle.index] > 0;
    }

    /** The first route without customers, or null. */
    @Nullable
    Route spare() {
        for (Route route : routes) {
            if (route.size == 0) {
                return route;
            }
        }
        return null;
    }

    /** The vehicle must be free by the next commit, and have the skills. */
    void setVehicle(Route route, VehicleData vehicle) {
        if (route.vehicle.index != vehicle.index) {
            seat(route, vehicle);
            price(route, 0);
        }
    }

    /** Leaves the route's summaries to the caller, since its customers may be on another route for the moment. */
    private void seat(Route route, VehicleData vehicle) {
        if (route.size > 0) {
            save(route);
            free[route.vehicle.index]++;
            free[vehicle.index]--;
        }
        route.vehicle = vehicle;
        route.stops[0] = vehicle.type.start();
        route.stops[route.size + 1] = vehicle.type.end();
        route.headsKnown = 0;
        route.tailsKnown = 0;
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
        save(route);
        for (int at = from; at < from + removed; at++) {
            route.service -= problem.service(route.stops[at]);
            if (routeOf[route.stops[at]] == route.index) {
                assign(route.stops[at], -1);
            }
        }
        free[route.vehicle.index] += (route.size > 0 ? 1 : 0) - (route.size + added - removed > 0 ? 1 : 0);
        used = added > 0 ? Math.max(used, route.index + 1) : used;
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

    private void save(Route route) {
        if (route.savedSize < 0) {
            route.saved = route.saved.length < route.size + 2 ? new int[route.stops.length] : route.saved;
            System.arraycopy(route.stops, 0, route.saved, 0, route.size + 2);
            route.savedSize = route.size;
            route.savedVehicle = route.vehicle;
            touched.add(route);
        }
    }

    private void place(Route route, int at, int stop) {
        route.stops[at] = stop;
        route.service += problem.service(stop);
        assign(stop, route.index);
        indexOf[stop] = at;
    }

    private void assign(int stop, int route) {
        int change = (route < 0 ? 1 : 0) - (routeOf[stop] < 0 ? 1 : 0);
        routeOf[stop] = route;
        forgone += change * problem.tariff().penalty(stop);
        missing += problem.isOptional(stop) ? 0 : change;
    }

    private void price(Route route, int at) {
        if (route.size == 0) {
            // An unused vehicle counts for nothing, but the end's weight waits as soon as it is used.
            route.whole.join(route.vehicle.start, 0, route.vehicle.start).weight = route.vehicle.end.weight;
        } else {
            route.whole.join(head(route, at), terrain.leg(route.stops[at], route.stops[at + 1]), tail(route, at + 1));
            if (driven) {
                correct(route.whole, route.vehicle, route.stops, route.size + 1);
            }
        }
        rescore(route);
    }

    private void rescore(Route route) {
        route.score = route.size == 0 ? 0 : pricing.score(route.vehicle, route.whole, route.service);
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
        for (int index = 0; index < used; index++) {
            rescore(routes[index]);
        }
    }

    double score() {
        double score = (double) forgone;
        for (int index = 0; index < used; index++) {
            score += routes[index].score;
        }
        return score;
    }

    /** The limits that any route breaks, as bits. */
    int broken() {
        int broken = 0;
        for (int index = 0; index < used; index++) {
            broken |= pricing.broken(routes[index].vehicle, routes[index].whole);
        }
        return broken;
    }

    boolean isFeasible() {
        return missing == 0 && broken() == 0;
    }

    /** The cost of a feasible plan, unless the objective is makespan or slack. */
    long cost() {
        long cost = forgone;
        for (int index = 0; index < used; index++) {
            cost += pricing.cost(routes[index]);
        }
        return cost;
    }

    long travel() {
        long travel = 0;
        for (int index = 0; index < used; index++) {
            travel += routes[index].whole.length - routes[index].service;
        }
        return travel;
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
        while (used > 0 && routes[used - 1].size == 0) {
            used--;
        }
    }

    void rollBack() {
        for (Route route : touched) {
            if (route.vehicle.index != route.savedVehicle.index) {
                seat(route, route.savedVehicle);
            }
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
            setVehicle(routes[index], pricing.vehicles[problem.roster().typeOf(plan.vehicle(index))]);
            replace(routes[index], stops, customers.length);
        }
        commit();
    }

    Plan plan() {
        int[][] customers = new int[used][];
        Arrays.setAll(customers, index -> Arrays.copyOfRange(routes[index].stops, 1, routes[index].size + 1));
        return problem.roster()
                .assign(
                        customers,
                        Arrays.stream(routes, 0, used)
                                .mapToInt(route -> route.vehicle.index)
                                .toArray());
    }
}
