package dev.hybrid.heuristic;

import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Plan;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The nearest-neighbour plan, with which the papers warm an ILP. */
public final class NearestNeighbourPlan {
    private NearestNeighbourPlan() {}

    /** The vehicle that is free first goes to the nearest customer left. No limit is looked at. */
    public static Plan plan(ProblemData problem) {
        int vehicles = Math.min(problem.vehicles(), problem.customers());
        int[][] routes = new int[vehicles][0];
        long[] free = new long[vehicles];
        int[] left = IntStream.range(1, problem.end()).toArray();
        for (int count = left.length; count > 0; count--) {
            int vehicle = 0;
            for (int other = 1; other < vehicles; other++) {
                vehicle = free[other] < free[vehicle] ? other : vehicle;
            }
            int[] route = Arrays.copyOf(routes[vehicle], routes[vehicle].length + 1);
            int from = route.length == 1 ? 0 : route[route.length - 2];
            int nearest = 0;
            for (int at = 1; at < count; at++) {
                nearest = problem.leg(from, left[at]) < problem.leg(from, left[nearest]) ? at : nearest;
            }
            free[vehicle] += problem.leg(from, left[nearest]);
            route[route.length - 1] = left[nearest];
            routes[vehicle] = route;
            left[nearest] = left[count - 1];
        }
        return Plan.of(routes);
    }
}
