package dev.hybrid.explain;

import dev.hybrid.problem.EarlierPlan;
import dev.hybrid.problem.Past;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Result;
import dev.hybrid.verify.Score;
import dev.hybrid.verify.Scorer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Among the plans of one value that serve the same stops, prefers the one that the drivers already have. */
public final class SteadyPlan {
    private final Problem problem;
    private final long cost;

    /** By vehicle: the earlier routes without the stops that are gone, and the routes so far chosen. */
    private final Map<Integer, List<Integer>> earlier = new TreeMap<>();

    private Map<Integer, List<Integer>> routes = new TreeMap<>();

    private SteadyPlan(Problem problem, Past past, Plan plan) {
        this.problem = problem;
        cost = Scorer.score(problem, plan).cost();
        for (int index = 0; index < plan.routeCount(); index++) {
            routes.put(
                    plan.vehicle(index),
                    Arrays.stream(plan.route(index)).boxed().toList());
        }
        for (EarlierPlan.Route route : past.plan().routes()) {
            int vehicle = problem.roster().number(route.vehicle());
            if (vehicle >= 0) {
                earlier.put(
                        vehicle,
                        Arrays.stream(problem.route(route.ids())).boxed().toList());
            }
        }
    }

    public static Result of(Result result) {
        Problem problem = result.problem();
        Past past = problem.past();
        if (past == null || result.objective() == null) {
            return result;
        }
        Plan plan = new SteadyPlan(problem, past, result.plan()).steadied();
        return plan.equals(result.plan())
                ? result
                : result.withPlan(Scorer.schedule(problem, plan), Omissions.of(problem, plan));
    }

    private Plan steadied() {
        if (!adopt(earlier)) {
            adopt(withEarlierVehicles());
            for (int vehicle : List.copyOf(routes.keySet())) {
                restoreOrder(vehicle);
            }
        }
        return plan(routes);
    }

    /** Engines give a route to any vehicle of its type. Here it goes to the one that had most of its stops. */
    private Map<Integer, List<Integer>> withEarlierVehicles() {
        Map<Integer, Integer> owners = new HashMap<>();
        earlier.forEach((vehicle, stops) -> customers(stops).forEach(stop -> owners.put(stop, vehicle)));
        Map<List<Integer>, Integer> shared = new LinkedHashMap<>();
        routes.forEach((vehicle, stops) -> stops.stream()
                .map(stop -> owners.getOrDefault(stop, -1))
                .filter(owner -> owner >= 0 && areAlike(owner, vehicle))
                .forEach(owner -> shared.merge(List.of(vehicle, owner), 1, Integer::sum)));
        Map<Integer, List<Integer>> waiting = new TreeMap<>(routes);
        Map<Integer, List<Integer>> given = new TreeMap<>();
        shared.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .forEach(pair -> {
                    List<Integer> stops = given.containsKey(pair.get(1)) ? null : waiting.remove(pair.get(0));
                    if (stops != null) {
                        given.put(pair.get(1), stops);
                    }
                });
        waiting.forEach((vehicle, stops) -> given.put(
                routes.keySet().stream()
                        .filter(other -> !given.containsKey(other) && areAlike(other, vehicle))
                        .findFirst()
                        .orElseThrow(),
                stops));
        return given;
    }

    private boolean areAlike(int first, int second) {
        return problem.data().typeNumber(first) == problem.data().typeNumber(second);
    }

    /** Tries the earlier route itself, and then this one with its end turned round to run the earlier way. */
    private void restoreOrder(int vehicle) {
        List<Integer> before = earlier.getOrDefault(vehicle, List.of());
        List<Integer> now = routes.getOrDefault(vehicle, List.of());
        if (before.equals(now) || (customers(before).equals(customers(now)) && adopt(with(vehicle, before)))) {
            return;
        }
        List<Integer> turned = new ArrayList<>(now);
        Collections.reverse(turned.subList(problem.data().typeOf(vehicle).firstStops().length, turned.size()));
        if (stepsInOrder(turned, before) > stepsInOrder(now, before)) {
            adopt(with(vehicle, turned));
        }
    }

    private static long stepsInOrder(List<Integer> route, List<Integer> before) {
        int[] places = route.stream()
                .mapToInt(before::indexOf)
                .filter(place -> place >= 0)
                .toArray();
        return IntStream.range(1, places.length)
                .filter(at -> places[at - 1] < places[at])
                .count();
    }

    private Map<Integer, List<Integer>> with(int vehicle, List<Integer> stops) {
        Map<Integer, List<Integer>> changed = new TreeMap<>(routes);
        changed.put(vehicle, stops);
        return changed;
    }

    private boolean adopt(Map<Integer, List<Integer>> other) {
        Score score = Scorer.score(problem, plan(other));
        boolean equal =
                score.feasible() && score.cost() == cost && served(other).equals(served(routes));
        routes = equal ? other : routes;
        return equal;
    }

    private Set<Integer> served(Map<Integer, List<Integer>> plan) {
        return customers(plan.values().stream().flatMap(List::stream).toList());
    }

    private Set<Integer> customers(List<Integer> stops) {
        return stops.stream().filter(problem.data()::isCustomer).collect(Collectors.toSet());
    }

    private static Plan plan(Map<Integer, List<Integer>> routes) {
        return Plan.driven(
                routes.values().stream()
                        .map(stops -> stops.stream().mapToInt(stop -> stop).toArray())
                        .toArray(int[][]::new),
                routes.keySet().stream().mapToInt(vehicle -> vehicle).toArray());
    }
}
