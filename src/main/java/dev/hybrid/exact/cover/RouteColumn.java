package dev.hybrid.exact.cover;

import dev.hybrid.model.ProblemData;
import dev.hybrid.model.VehicleType;
import dev.hybrid.problem.Plan;
import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * A route of some group of vehicles, and its cost in ticks. Its stops may hold reloads, and those of a relaxed route a
 * customer more than once. Equal groups and stops make equal columns.
 */
public record RouteColumn(int group, int[] stops, long cost) {
    /** The plan of these routes, whose groups are the problem's types of vehicle. Null if some type has too few. */
    public static @Nullable Plan plan(ProblemData problem, Collection<RouteColumn> routes) {
        int[] left = problem.types().stream().mapToInt(VehicleType::count).toArray();
        for (RouteColumn route : routes) {
            if (left[route.group]-- == 0) {
                return null;
            }
        }
        return Plan.ofTypes(
                problem,
                routes.stream().map(RouteColumn::stops).toArray(int[][]::new),
                routes.stream().mapToInt(RouteColumn::group).toArray());
    }

    public RouteColumn at(long otherCost) {
        return new RouteColumn(group, stops, otherCost);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof RouteColumn column && group == column.group && Arrays.equals(stops, column.stops);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(stops) + group;
    }
}
