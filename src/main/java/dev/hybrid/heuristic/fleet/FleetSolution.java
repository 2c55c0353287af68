package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A plan under construction, which may break limits and leave customers out. Its changes can be rolled back. */
final class FleetSolution {
    final CostEvaluator evaluator;
    final Route[] routes;
    final RouteSegments segments;

    /** Each customer's route, or -1, and its index there. */
    final int[] routeOf;

    final int[] indexOf;

    /** The routes from this index on are empty. */
    int used;

    private final SearchData data;
    private final Problem problem;
    private final List<Route> touched = new ArrayList<>();

    /** Each changed route as it was at the last commit. */
    private final Route[] saved;

    /** How many routes break each limit. */
    private final int[] breaking = new int[CostEvaluator.LIMITS];

    private final long fewestRoutes;

    /** No route before this index is empty. */
    private int firstSpare;

    /** At the last commit: the routes' cost, and the penalties of those left out. */
    private long savedCost;

    private long savedForgone;

    /** How many vehicles of each type have no route. */
    private final int[] free;

    /** The penalties of the customers on no route, and how many of those must be served. */
    private long forgone;

    private int missing;

    FleetSolution(CostEvaluator evaluator) {
        this.evaluator = evaluator;
        data = evaluator.data;
        problem = evaluator.problem;
        segments = new RouteSegments(evaluator);
        routes = new Route[Math.min(problem.vehicles(), problem.customers())];
        Arrays.setAll(routes, index -> new Route(index, evaluator.vehicles[0]));
        saved = new Route[routes.length];
        Arrays.setAll(saved, index -> new Route(index, evaluator.vehicles[0]));
        free = IntStream.range(0, evaluator.vehicles.length)
                .map(problem.roster()::count)
                .toArray();
        long load = IntStream.range(1, data.end)
                .filter(stop -> !problem.isOptional(stop))
                .mapToLong(problem::demand)
                .sum();
        fewestRoutes = free.length > 1
                ? 0
                : Math.min(routes.length, -Math.floorDiv(-load, Math.max(1, evaluator.vehicles[0].capacity)));
        routeOf = new int[data.end];
        indexOf = new int[data.end];
        IntStream.range(1, data.end).forEach(stop -> assign(stop, -1));
        routeOf[0] = -1;
        reprice();
        commit();
    }

    boolean isFree(VehicleData vehicle) {
        return free[vehicle.index] > 0;
    }

    /** The first route without customers, or null. */
    @Nullable
    Route spare() {
        while (firstSpare < routes.length && routes[firstSpare].size > 0) {
            firstSpare++;
        }
        return firstSpare < routes.length ? routes[firstSpare] : null;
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
        link(route, 0, 0);
        link(route, route.size, route.size);
        route.headsKnown = 0;
        route.tailsKnown = 0;
        route.sameHead = 0;
        route.sameTail = 0;
    }

    void insert(Route route, int after, int stop) {
        splice(route, after + 1, 0, 1);
        place(route, after + 1, stop);
        route.legs[after] = data.legInto(route.stops[after], stop);
        link(route, after + 1, after + 1);
        price(route, after);
    }

    /** Takes out the customers at the indices from {@code from} on. */
    void remove(Route route, int from, int count) {
        splice(route, from, count, 0);
        link(route, from - 1, from - 1);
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
        link(route, same, size - sameAtEnd);
        price(route, same);
    }

    /** The same, with a vehicle. */
    void replace(Route route, VehicleData vehicle, int[] stops, int size) {
        if (route.vehicle.index != vehicle.index) {
            seat(route, vehicle);
        }
        replace(route, stops, size);
    }

    private void link(Route route, int first, int last) {
        for (int at = first; at <= last; at++) {
            route.legs[at] = data.leg(route.stops[at], route.stops[at + 1]);
        }
    }

    /** Makes room for {@code added} customers in place of {@code removed} ones, who may be on another route already. */
    private void splice(Route route, int from, int removed, int added) {
        save(route);
        for (int at = from; at < from + removed; at++) {
            count(route, route.stops[at], -1);
            if (routeOf[route.stops[at]] == route.index) {
                assign(route.stops[at], -1);
            }
        }
        free[route.vehicle.index] += (route.size > 0 ? 1 : 0) - (route.size + added - removed > 0 ? 1 : 0);
        used = added > 0 ? Math.max(used, route.index + 1) : used;
        int rest = route.size + 1 - from - removed;
        route.size += added - removed;
        firstSpare = route.size == 0 ? Math.min(firstSpare, route.index) : firstSpare;
        route.reserve(route.size);
        System.arraycopy(route.stops, from + removed, route.stops, from + added, rest + 1);
        System.arraycopy(route.legs, from + removed, route.legs, from + added, rest);
        for (int at = from + added; at <= route.size && added != removed; at++) {
            indexOf[route.stops[at]] = at;
        }
        route.headsKnown = Math.min(route.headsKnown, from - 1);
        route.tailsKnown = Math.min(route.tailsKnown, rest);
        route.sameHead = Math.min(route.sameHead, from - 1);
        route.sameTail = Math.min(route.sameTail, rest);
    }

    private void save(Route route) {
        if (!route.changed) {
            saved[route.index].copy(route);
            route.changed = true;
            route.sameHead = route.size;
            route.sameTail = route.size;
            touched.add(route);
        }
    }

    private void count(Route route, int stop, int times) {
        route.service += times * problem.service(stop);
        route.whole.load += times * evaluator.stops[stop].load;
    }

    private void place(Route route, int at, int stop) {
        route.stops[at] = stop;
        count(route, stop, 1);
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
        segments.total(route, at);
        rescore(route);
    }

    private void rescore(Route route) {
        route.score = route.size == 0 ? 0 : evaluator.score(route.vehicle, route.whole, route.service);
        recount(route);
    }

    private void recount(Route route) {
        int broken = evaluator.broken(route.vehicle, route.whole);
        for (int limit = 0; limit < breaking.length && broken != route.broken; limit++) {
            breaking[limit] += (broken >> limit & 1) - (route.broken >> limit & 1);
        }
        route.broken = broken;
    }

    /** After the due times have changed. */
    void reprice() {
        for (Route route : routes) {
            route.headsKnown = 0;
            route.tailsKnown = 0;
            price(route, 0);
        }
        savedCost = Arrays.stream(routes).mapToLong(evaluator::cost).sum();
    }

    /** After the prices have changed. */
    void rescore() {
        for (int index = 0; index < used; index++) {
            rescore(routes[index]);
        }
    }

    /** By how much the score has risen since the last commit. */
    double rise() {
        double rise = (double) (forgone - savedForgone);
        for (int at = 0; at < touched.size(); at++) {
            Route route = touched.get(at);
            rise += route.score - saved[route.index].score;
        }
        return rise;
    }

    /** The limits that any route breaks, as bits. */
    int broken() {
        int broken = 0;
        for (int limit = 0; limit < breaking.length; limit++) {
            broken |= breaking[limit] > 0 ? 1 << limit : 0;
        }
        return broken;
    }

    /** Whether its vehicles together could carry the load. If not, no price makes it feasible but by a new route. */
    boolean hasEnoughRoutes() {
        return problem.roster().count(0) - free[0] >= fewestRoutes;
    }

    boolean isFeasible() {
        return missing == 0 && broken() == 0;
    }

    /** The cost of a feasible plan, unless the objective is makespan or slack. */
    long cost() {
        long cost = forgone + savedCost;
        for (int at = 0; at < touched.size(); at++) {
            Route route = touched.get(at);
            cost += evaluator.cost(route) - evaluator.cost(saved[route.index]);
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

    boolean differs(Route route) {
        return route.changed && !route.isSameAs(saved[route.index]);
    }

    void commit() {
        savedCost = cost() - forgone;
        savedForgone = forgone;
        for (int at = 0; at < touched.size(); at++) {
            touched.get(at).changed = false;
        }
        touched.clear();
        while (used > 0 && routes[used - 1].size == 0) {
            used--;
        }
    }

    void rollBack() {
        for (int at = 0; at < touched.size() && evaluator.selective; at++) {
            Route route = touched.get(at);
            for (int index = route.sameHead + 1; index <= route.size - route.sameTail; index++) {
                assign(route.stops[index], -1);
            }
        }
        for (int at = 0; at < touched.size(); at++) {
            restore(touched.get(at));
        }
        commit();
    }

    private void restore(Route route) {
        free[route.vehicle.index] += route.size > 0 ? 1 : 0;
        route.copy(saved[route.index]);
        free[route.vehicle.index] -= route.size > 0 ? 1 : 0;
        firstSpare = route.size == 0 ? Math.min(firstSpare, route.index) : firstSpare;
        for (int at = route.sameHead + 1; at <= route.size; at++) {
            indexOf[route.stops[at]] = at;
        }
        for (int at = route.sameHead + 1; at <= route.size - route.sameTail; at++) {
            assign(route.stops[at], route.index);
        }
        route.headsKnown = Math.min(route.headsKnown, route.sameHead);
        route.tailsKnown = Math.min(route.tailsKnown, route.sameTail);
        recount(route);
    }

    void load(Plan plan) {
        for (Route route : routes) {
            remove(route, 1, route.size);
        }
        for (int index = 0; index < plan.routeCount(); index++) {
            int[] customers = plan.route(index);
            int[] stops = new int[customers.length + 1];
            System.arraycopy(customers, 0, stops, 1, customers.length);
            setVehicle(routes[index], evaluator.vehicles[problem.roster().typeOf(plan.vehicle(index))]);
            replace(routes[index], stops, customers.length);
        }
        commit();
    }

    Plan plan() {
        int[][] customers = new int[used][];
        Arrays.setAll(customers, index -> Arrays.copyOfRange(routes[index].stops, 1, routes[index].size + 1));
        return Plan.ofTypes(
                problem.data(),
                customers,
                Arrays.stream(routes, 0, used)
                        .mapToInt(route -> route.vehicle.index)
                        .toArray());
    }
}
