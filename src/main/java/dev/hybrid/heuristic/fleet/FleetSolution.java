package dev.hybrid.heuristic.fleet;

import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A plan under construction, which may break limits and leave customers out. Its changes can be rolled back. Whoever
 * changes it keeps each route {@link WellFormed}.
 */
final class FleetSolution {
    final CostEvaluator evaluator;
    final Route[] routes;

    /** Each customer's route, or -1, and its index there. */
    final int[] routeOf;

    final int[] indexOf;

    /** The routes from this index on are empty. */
    int used;

    private final ProblemData problem;
    private final List<Route> touched = new ArrayList<>();
    private final Route trial;
    private final int[] single = new int[1];

    /** Each changed route as it was at the last commit. */
    private final Route[] saved;

    /** How many routes break each limit, and as bits the limits that any does. */
    private final int[] breaking = new int[LimitPrices.LIMITS];

    private int broken;
    private final long fewestRoutes;

    /** No route before this index is empty. */
    private int firstSpare;

    /** At the last commit: the routes' cost, the penalties of those left out, and how many those were. */
    private long savedCost;

    private long savedForgone;
    private int savedAbsent;

    /** How many vehicles of each type have no route, and how many of all have one. */
    private final int[] free;

    private int driving;

    /** Of the customers on no route: their number, their penalties, and how many must be served. */
    private int absent;

    private long forgone;
    private int missing;

    FleetSolution(CostEvaluator evaluator) {
        this.evaluator = evaluator;
        problem = evaluator.problem;
        routes = new Route[Math.min(problem.vehicles(), problem.customers())];
        Arrays.setAll(routes, index -> new Route(index, evaluator));
        saved = new Route[routes.length];
        Arrays.setAll(saved, index -> new Route(index, evaluator));
        trial = new Route(-1, evaluator);
        free = problem.types().stream().mapToInt(type -> type.count()).toArray();
        long load = IntStream.range(1, problem.end())
                .filter(stop -> !evaluator.optional[stop])
                .mapToLong(problem::demand)
                .sum();
        fewestRoutes = free.length > 1 || evaluator.traits.hasReloads
                ? 0
                : Math.min(routes.length, -Math.floorDiv(-load, Math.max(1, evaluator.vehicles[0].capacity)));
        routeOf = new int[problem.places()];
        indexOf = new int[problem.places()];
        Arrays.setAll(routeOf, stop -> problem.isCustomer(stop) ? 0 : -1);
        IntStream.range(1, problem.end()).forEach(stop -> assign(stop, -1));
        reevaluate();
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

    /** A copy of the route to try changes on, which is good until the next one is asked for. */
    Route trial(Route route) {
        trial.copy(route);
        trial.keep(0, 0);
        return trial;
    }

    /** The vehicle must be free by the next commit, and be allowed at the route's stops. */
    void setVehicle(Route route, VehicleData vehicle) {
        if (route.vehicle.index != vehicle.index) {
            seat(route, vehicle);
            evaluate(route, 0);
        }
    }

    private void seat(Route route, VehicleData vehicle) {
        if (route.size > 0) {
            save(route);
            free[route.vehicle.index]++;
            free[vehicle.index]--;
        }
        route.setVehicle(vehicle);
        route.sameHead = 0;
        route.sameTail = 0;
    }

    /** Inserts a stop and, unless the second is 0, one after it. Both indices are those before the change. */
    void insert(Route route, int after, int stop, int secondAfter, int second) {
        if (second > 0) {
            single[0] = second;
            splice(route, secondAfter + 1, 0, single, 0, 1);
        }
        single[0] = stop;
        splice(route, after + 1, 0, single, 0, 1);
        evaluate(route, after);
    }

    /** Takes out the stops at the indices from {@code from} on. */
    void remove(Route route, int from, int count) {
        splice(route, from, count, single, 0, 0);
        evaluate(route, from - 1);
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
        splice(route, same + 1, route.size - same - sameAtEnd, stops, same + 1, size - same - sameAtEnd);
        evaluate(route, same);
    }

    /** The same, with a vehicle. */
    void replace(Route route, VehicleData vehicle, int[] stops, int size) {
        if (route.vehicle.index != vehicle.index) {
            seat(route, vehicle);
        }
        replace(route, stops, size);
    }

    /** As {@link Route#splice}. The removed customers may be on another route already. */
    private void splice(Route route, int from, int removed, int[] source, int offset, int added) {
        save(route);
        for (int at = from; at < from + removed; at++) {
            if (routeOf[route.stops[at]] == route.index) {
                assign(route.stops[at], -1);
            }
        }
        release(route, 1);
        route.sameHead = Math.min(route.sameHead, from - 1);
        route.sameTail = Math.min(route.sameTail, route.size + 1 - from - removed);
        route.splice(from, removed, source, offset, added);
        release(route, -1);
        used = added > 0 ? Math.max(used, route.index + 1) : used;
        firstSpare = route.size == 0 ? Math.min(firstSpare, route.index) : firstSpare;
        for (int at = from; at < from + added; at++) {
            assign(route.stops[at], route.index);
        }
        for (int at = from, last = added == removed ? from + added - 1 : route.size; at <= last; at++) {
            indexOf[route.stops[at]] = at;
        }
    }

    /** Frees the route's vehicle if it takes one up, or with the sign -1 takes it again. */
    private void release(Route route, int sign) {
        if (route.size > 0) {
            free[route.vehicle.index] += sign;
            driving -= sign;
        }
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

    private void assign(int stop, int route) {
        if (stop < problem.end()) {
            int change = (route < 0 ? 1 : 0) - (routeOf[stop] < 0 ? 1 : 0);
            routeOf[stop] = route;
            absent += change;
            forgone += change * evaluator.penalties[stop];
            missing += evaluator.optional[stop] ? 0 : change;
        }
    }

    private void evaluate(Route route, int at) {
        route.evaluate(at);
        recount(route);
    }

    private void recount(Route route) {
        int now = route.brokenLimits();
        for (int limit = 0; limit < breaking.length && now != route.broken; limit++) {
            breaking[limit] += (now >> limit & 1) - (route.broken >> limit & 1);
            broken = breaking[limit] > 0 ? broken | 1 << limit : broken & ~(1 << limit);
        }
        route.broken = now;
    }

    /** After the due times have changed. */
    void reevaluate() {
        for (Route route : routes) {
            route.keep(0, 0);
            evaluate(route, 0);
        }
        savedCost = Arrays.stream(routes).mapToLong(evaluator::cost).sum();
    }

    /** After the prices have changed. */
    void rescore() {
        for (int index = 0; index < used; index++) {
            routes[index].rescore();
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
        return broken;
    }

    int routeCount() {
        return driving;
    }

    /** With fewer routes, the vehicles cannot carry the load, and no price makes the plan feasible. */
    long fewestRoutes() {
        return fewestRoutes;
    }

    boolean servesAll() {
        return absent == 0;
    }

    boolean servesRequired() {
        return missing == 0;
    }

    boolean isFeasible() {
        return missing == 0 && broken == 0;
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
            travel += routes[index].totals.travel();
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

    /** Whether the route has taken a vehicle since the last commit that it did not have then. */
    boolean hasNewVehicle(Route route) {
        Route before = saved[route.index];
        return route.changed && route.size > 0 && (before.size == 0 || before.vehicle.index != route.vehicle.index);
    }

    void commit() {
        savedCost = cost() - forgone;
        savedForgone = forgone;
        savedAbsent = absent;
        for (int at = 0; at < touched.size(); at++) {
            touched.get(at).changed = false;
        }
        touched.clear();
        while (used > 0 && routes[used - 1].size == 0) {
            used--;
        }
    }

    void rollBack() {
        for (int at = 0; at < touched.size() && savedAbsent > 0; at++) {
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
        release(route, 1);
        route.copy(saved[route.index]);
        route.keep(route.sameHead, route.sameTail);
        release(route, -1);
        firstSpare = route.size == 0 ? Math.min(firstSpare, route.index) : firstSpare;
        for (int at = route.sameHead + 1; at <= route.size; at++) {
            indexOf[route.stops[at]] = at;
        }
        for (int at = route.sameHead + 1; at <= route.size - route.sameTail; at++) {
            assign(route.stops[at], route.index);
        }
        recount(route);
    }

    /** Takes as much of the plan as is well formed. */
    void load(Plan plan) {
        for (Route route : routes) {
            remove(route, 1, route.size);
        }
        int index = 0;
        for (WellFormed.Draft draft : new WellFormed(evaluator).routes(plan)) {
            replace(routes[index++], draft.vehicle(), draft.stops(), draft.stops().length - 1);
        }
        commit();
    }

    Plan plan() {
        int[][] stops = new int[used][];
        Arrays.setAll(stops, index -> Arrays.copyOfRange(routes[index].stops, 1, routes[index].size + 1));
        return Plan.ofTypes(
                problem,
                stops,
                Arrays.stream(routes, 0, used)
                        .mapToInt(route -> route.vehicle.index)
                        .toArray());
    }
}
