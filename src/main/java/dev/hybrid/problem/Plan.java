package dev.hybrid.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Routes as sequences of stop numbers, without the depot and the end. Immutable, and not yet known to be feasible. */
@Internal
public final class Plan {
    private final int[][] routes;

    private Plan(int[][] routes) {
        this.routes = routes;
    }

    /** Copies the routes, and leaves out the empty ones. */
    public static Plan of(int[]... routes) {
        List<int[]> used = new ArrayList<>();
        for (int[] route : routes) {
            if (route.length > 0) {
                used.add(route.clone());
            }
        }
        return new Plan(used.toArray(new int[0][]));
    }

    public int routeCount() {
        return routes.length;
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
            named.add(List.copyOf(ids));
        }
        return List.copyOf(named);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Plan plan && Arrays.deepEquals(routes, plan.routes);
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
