package dev.hybrid.verify;

import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Timetable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Scores a plan from the problem alone. This is the definition of the rules and of the objectives. */
public final class Scorer {
    private Scorer() {}

    public static Score score(Problem problem, Plan plan) {
        Checkers.requireScorable(problem);
        List<String> violations = new ArrayList<>();
        if (plan.routeCount() > problem.vehicles()) {
            violations.add("The plan has " + plan.routeCount() + " routes for " + problem.vehicles()
                    + (problem.vehicles() == 1 ? " vehicle." : " vehicles."));
        }
        boolean[] visited = new boolean[problem.end()];
        long value = 0;
        for (int index = 0; index < plan.routeCount(); index++) {
            RouteSimulation simulation =
                    new RouteSimulation(problem, firstVisits(problem, plan.route(index), visited, violations));
            simulation.check("Route " + (index + 1), violations);
            value = index == 0 ? simulation.cost() : combine(problem, value, simulation.cost());
        }
        for (int customer = 1; customer < problem.end(); customer++) {
            if (!visited[customer] && !problem.isOptional(customer)) {
                violations.add("Stop \"" + problem.id(customer) + "\" is not visited.");
            }
        }
        return new Score(value, List.copyOf(violations));
    }

    /** Whether one route of distinct customers keeps its limits. */
    public static boolean isFeasible(Problem problem, int[] route) {
        return new RouteSimulation(problem, route).isFeasible();
    }

    /** Whether a feasible plan keeps its limits for the numbers as typed, and not only within the tolerance. */
    public static boolean isFeasibleAsTyped(Problem problem, Plan plan) {
        Checkers.requireScorable(problem);
        return IntStream.range(0, plan.routeCount())
                .allMatch(index -> new RouteSimulation(problem, plan.route(index)).isFeasibleAsTyped());
    }

    /** The times along each route of a plan that visits no stop twice. */
    public static List<Timetable> schedule(Problem problem, Plan plan) {
        Checkers.requireScorable(problem);
        List<Timetable> schedule = new ArrayList<>();
        for (int index = 0; index < plan.routeCount(); index++) {
            schedule.add(new RouteSimulation(problem, plan.route(index)).timetable());
        }
        return List.copyOf(schedule);
    }

    /** The cost of two parts of a plan together. */
    static long combine(Problem problem, long first, long second) {
        return problem.objective().isBottleneck() ? Math.max(first, second) : first + second;
    }

    /** The route without repeats and non-customers, which are violations. What is left cannot overflow. */
    private static int[] firstVisits(Problem problem, int[] route, boolean[] visited, List<String> violations) {
        int[] kept = new int[route.length];
        int count = 0;
        for (int stop : route) {
            if (stop < 0 || stop > problem.end()) {
                violations.add("There is no stop number " + stop + ".");
            } else if (stop == 0 || stop == problem.end()) {
                violations.add("\"" + problem.id(stop) + "\" is no customer, but stands inside a route.");
            } else if (visited[stop]) {
                violations.add("Stop \"" + problem.id(stop) + "\" is visited more than once.");
            } else {
                visited[stop] = true;
                kept[count++] = stop;
            }
        }
        return Arrays.copyOf(kept, count);
    }
}
