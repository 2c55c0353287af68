package dev.hybrid.verify;

import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.VehicleType;
import dev.hybrid.result.Timetable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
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
        Set<Integer> drivers = new HashSet<>();
        long value = 0;
        long travel = 0;
        for (int index = 0; index < plan.routeCount(); index++) {
            int vehicle = plan.vehicle(index);
            String name = "Route " + (index + 1);
            if (vehicle < 0 || (plan.routeCount() <= problem.vehicles() && vehicle >= problem.vehicles())) {
                violations.add(name + " has a vehicle that is not in the fleet.");
            } else if (vehicle >= 0 && !drivers.add(vehicle)) {
                violations.add("Vehicle \"" + problem.roster().id(vehicle) + "\" has more than one route.");
            }
            boolean known = vehicle >= 0;
            vehicle = Math.max(0, vehicle);
            RouteSimulation simulation = new RouteSimulation(
                    problem,
                    problem.roster().type(vehicle),
                    firstVisits(problem, plan.route(index), visited, violations));
            new Violations(simulation)
                    .addTo(
                            known ? violations : new ArrayList<>(),
                            problem.roster().fleet().isListed()
                                    ? name + " (" + problem.roster().id(vehicle) + ")"
                                    : name);
            value = index == 0 ? simulation.cost() : combine(problem, value, simulation.cost());
            travel += simulation.travel();
        }
        for (int customer = 1; customer < problem.end(); customer++) {
            if (!visited[customer] && !problem.isOptional(customer)) {
                violations.add("Stop \"" + problem.id(customer) + "\" is not visited.");
            }
            value += visited[customer] ? 0 : problem.tariff().penalty(customer);
        }
        return new Score(value, travel, List.copyOf(violations));
    }

    /** Whether one route of distinct customers keeps its limits with this type of vehicle. */
    public static boolean isFeasible(Problem problem, VehicleType type, int[] route) {
        return new RouteSimulation(problem, type, route).isFeasible();
    }

    /** The cost of one route of distinct customers; empty if it breaks a limit. */
    public static OptionalLong cost(Problem problem, VehicleType type, int[] route) {
        RouteSimulation simulation = new RouteSimulation(problem, type, route);
        return simulation.isFeasible() ? OptionalLong.of(simulation.cost()) : OptionalLong.empty();
    }

    /** Whether a feasible plan keeps its limits for the numbers as typed, and not only within the tolerance. */
    public static boolean isFeasibleAsTyped(Problem problem, Plan plan) {
        Checkers.requireScorable(problem);
        return IntStream.range(0, plan.routeCount())
                .allMatch(index -> simulate(problem, plan, index).isFeasibleAsTyped());
    }

    /** The times along each route of a plan that visits no stop twice. */
    public static List<Timetable> schedule(Problem problem, Plan plan) {
        Checkers.requireScorable(problem);
        List<Timetable> schedule = new ArrayList<>();
        for (int index = 0; index < plan.routeCount(); index++) {
            schedule.add(Timetables.of(
                    simulate(problem, plan, index), problem.roster().id(plan.vehicle(index))));
        }
        return List.copyOf(schedule);
    }

    private static RouteSimulation simulate(Problem problem, Plan plan, int index) {
        return new RouteSimulation(problem, problem.roster().type(plan.vehicle(index)), plan.route(index));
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
            if (stop < 0 || stop >= problem.places()) {
                violations.add("There is no stop number " + stop + ".");
            } else if (!problem.isCustomer(stop)) {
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
