package dev.hybrid.verify;

import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.VehicleType;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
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
        Checkers.requireScorable(problem.data());
        ProblemData data = problem.data();
        List<String> violations = new ArrayList<>();
        if (plan.routeCount() > data.vehicles()) {
            violations.add("The plan has " + plan.routeCount() + " routes for " + data.vehicles()
                    + (data.vehicles() == 1 ? " vehicle." : " vehicles."));
        }
        boolean[] visited = new boolean[data.end()];
        Set<Integer> drivers = new HashSet<>();
        long value = 0;
        long travel = 0;
        for (int index = 0; index < plan.routeCount(); index++) {
            int vehicle = plan.vehicle(index);
            if (vehicle < 0 || (plan.routeCount() <= data.vehicles() && vehicle >= data.vehicles())) {
                violations.add("Route " + (index + 1) + " has a vehicle that is not in the fleet.");
            } else if (!drivers.add(vehicle)) {
                violations.add("Vehicle \"" + problem.roster().id(vehicle) + "\" has more than one route.");
            }
            VehicleType type = data.typeOf(Math.max(0, vehicle));
            Itinerary route =
                    new Itinerary(data, type, firstVisits(data, type, plan.route(index), visited, violations));
            RouteSimulation timing = BestTiming.of(route);
            if (vehicle >= 0) {
                for (String violation : Violations.ofRoute(timing)) {
                    violations.add(name(problem, plan, index) + violation);
                }
            }
            value = index == 0 ? timing.cost() : combine(data, value, timing.cost());
            travel += route.totalTravel;
        }
        for (int customer = 1; customer < data.end(); customer++) {
            if (!visited[customer] && !data.isOptional(customer)) {
                violations.add("Stop \"" + data.wording().id(customer) + "\" is not visited.");
            }
            value += visited[customer] ? 0 : data.tariff().penalty(customer);
        }
        return new Score(value, travel, List.copyOf(violations));
    }

    /** Whether one route of distinct customers, and perhaps reloads, keeps its rules with this type of vehicle. */
    public static boolean isFeasible(ProblemData problem, VehicleType type, int[] route) {
        return cost(problem, type, route).isPresent();
    }

    /** The cost of such a route; empty if it breaks a rule. */
    public static OptionalLong cost(ProblemData problem, VehicleType type, int[] route) {
        Itinerary itinerary = new Itinerary(problem, type, route);
        if (!itinerary.keepsUntimedRules()) {
            return OptionalLong.empty();
        }
        RouteSimulation timing = BestTiming.of(itinerary);
        return timing.keepsTimes() ? OptionalLong.of(timing.cost()) : OptionalLong.empty();
    }

    /** Whether a feasible plan keeps its limits for the numbers as typed, and not only within the tolerance. */
    public static boolean isFeasibleAsTyped(Problem problem, Plan plan) {
        Checkers.requireScorable(problem.data());
        return IntStream.range(0, plan.routeCount())
                .allMatch(index -> RoundingRoom.suffices(simulate(problem.data(), plan, index), problem.tolerance()));
    }

    /** The times along each route of a plan that visits no customer twice. */
    public static List<Timetable> schedule(Problem problem, Plan plan) {
        Checkers.requireScorable(problem.data());
        List<Timetable> schedule = new ArrayList<>();
        for (int index = 0; index < plan.routeCount(); index++) {
            schedule.add(Timetables.of(
                    problem,
                    simulate(problem.data(), plan, index),
                    problem.roster().id(plan.vehicle(index))));
        }
        return List.copyOf(schedule);
    }

    static RouteSimulation simulate(ProblemData problem, Plan plan, int index) {
        return BestTiming.of(new Itinerary(problem, problem.typeOf(plan.vehicle(index)), plan.route(index)));
    }

    /** A route as a message names it. */
    static String name(Problem problem, Plan plan, int index) {
        boolean listed = problem.data().wording().listsVehicles();
        return "Route " + (index + 1) + (listed ? " (" + problem.roster().id(plan.vehicle(index)) + ")" : "");
    }

    /** The cost of two parts of a plan together. */
    static long combine(ProblemData problem, long first, long second) {
        return problem.objective().isBottleneck() ? Math.max(first, second) : first + second;
    }

    /** The route without repeated customers and places where it may not reload, which are violations. */
    private static int[] firstVisits(
            ProblemData problem, VehicleType type, int[] route, boolean[] visited, List<String> violations) {
        int[] kept = new int[route.length];
        int count = 0;
        for (int stop : route) {
            if (stop < 0 || stop >= problem.places()) {
                violations.add("There is no stop number " + stop + ".");
            } else if (type.reloadsAt(stop)) {
                kept[count++] = stop;
            } else if (!problem.isCustomer(stop)) {
                violations.add("\"" + problem.wording().id(stop) + "\" is no customer, but stands inside a route"
                        + (problem.has(Feature.RELOADS) ? " whose vehicle may not reload there." : "."));
            } else if (visited[stop]) {
                violations.add("Stop \"" + problem.wording().id(stop) + "\" is visited more than once.");
            } else {
                visited[stop] = true;
                kept[count++] = stop;
            }
        }
        return Arrays.copyOf(kept, count);
    }
}
