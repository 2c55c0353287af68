package dev.hybrid.problem;

import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Routes as sequences of customers and reloads, each with its vehicle. Immutable, and not yet known to be feasible. */
@Internal
public final class Plan {
    private final int[][] routes;

    private final int[] vehicles;

    private Plan(int[][] routes, int[] vehicles) {
        this.routes = routes;
        this.vehicles = vehicles;
    }

    /** Copies the routes, leaves out the empty ones, and gives the others to the first vehicles. */
    public static Plan of(int[]... routes) {
        List<int[]> used = new ArrayList<>();
        for (int[] route : routes) {
            if (route.length > 0) {
                used.add(route.clone());
            }
        }
        int[] vehicles = new int[used.size()];
        for (int index = 0; index < vehicles.length; index++) {
            vehicles[index] = index;
        }
        return new Plan(used.toArray(new int[0][]), vehicles);
    }

    /** The same, but each route goes to the vehicle of this number. */
    public static Plan driven(int[][] routes, int[] vehicles) {
        return new Plan(
                of(routes).routes,
                IntStream.range(0, routes.length)
                        .filter(index -> routes[index].length > 0)
                        .map(index -> vehicles[index])
                        .toArray());
    }

    /** The plan in which these routes go to the first vehicles of these types. Empty routes take none. */
    public static Plan ofTypes(ProblemData problem, int[][] routes, int[] typeNumbers) {
        int[] taken = new int[problem.types().size()];
        Map<Integer, int[]> byVehicle = new TreeMap<>();
        for (int at = 0; at < routes.length; at++) {
            if (routes[at].length > 0) {
                int type = typeNumbers[at];
                byVehicle.put(problem.types().get(type).vehicles()[taken[type]++], routes[at]);
            }
        }
        return driven(
                byVehicle.values().toArray(int[][]::new),
                byVehicle.keySet().stream().mapToInt(vehicle -> vehicle).toArray());
    }

    /** Where vehicles differ, a route's place in the list is its vehicle, and an empty route leaves one unused. */
    public static Plan ofOrder(Problem problem, int[]... routes) {
        return problem.data().has(Feature.UNLIKE_VEHICLES)
                ? driven(routes, IntStream.range(0, routes.length).toArray())
                : of(routes);
    }

    /** The inverse of {@link #ofOrder}. */
    public int[][] inOrder(Problem problem) {
        if (!problem.data().has(Feature.UNLIKE_VEHICLES)) {
            return IntStream.range(0, routes.length).mapToObj(this::route).toArray(int[][]::new);
        }
        int[][] ordered = new int[Arrays.stream(vehicles).max().orElse(-1) + 1][0];
        for (int index = 0; index < routes.length; index++) {
            ordered[vehicles[index]] = route(index);
        }
        return ordered;
    }

    public int vehicle(int index) {
        return vehicles[index];
    }

    /** The id of each route's vehicle. */
    public List<String> vehicleIds(Problem problem) {
        return Arrays.stream(vehicles).mapToObj(problem.roster()::id).toList();
    }

    public int routeCount() {
        return routes.length;
    }

    /** The number of its visits to customers. */
    public int customers(ProblemData problem) {
        return (int) Arrays.stream(routes)
                .flatMapToInt(Arrays::stream)
                .filter(problem::isCustomer)
                .count();
    }

    public int[] route(int index) {
        return routes[index].clone();
    }

    /** The routes as the user's ids. */
    public List<List<String>> ids(Problem problem) {
        List<List<String>> named = new ArrayList<>();
        for (int[] route : routes) {
            List<String> ids = new ArrayList<>();
            for (int stop : route) {
                ids.add(problem.id(stop));
            }
            Past past = problem.past();
            named.add(List.copyOf(past == null ? ids : past.shown(ids)));
        }
        return List.copyOf(named);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Plan plan
                && Arrays.deepEquals(routes, plan.routes)
                && Arrays.equals(vehicles, plan.vehicles);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(routes);
    }

    @Override
    public String toString() {
        return Arrays.deepToString(routes);
    }
}
