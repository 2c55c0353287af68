package dev.hybrid.verify;

import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.VehicleType;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Timetable;
import dev.hybrid.result.Violation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Scores a plan from the problem alone. This is the definition of the rules and of the objectives. */
public final class Scorer {
    private Scorer() {}

    public static Score score(Problem problem, Plan plan) {
        return score(problem, plan, new ArrayList<>());
    }

    /** The same, and adds each broken rule to the list, with its vehicle and its stop. */
    public static Score score(Problem problem, Plan plan, List<Violation> violations) {
        Checkers.requireScorable(problem.data());
        ProblemData data = problem.data();
        if (plan.routeCount() > data.vehicles()) {
            violations.add(new Violation(
                    null,
                    null,
                    "The plan has " + plan.routeCount() + " routes for " + data.vehicles()
                            + (data.vehicles() == 1 ? " vehicle." : " vehicles.")));
        }
        boolean[] visited = new boolean[data.end()];
        Set<Integer> drivers = new HashSet<>();
        long value = 0;
        long travel = 0;
        for (int index = 0; index < plan.routeCount(); index++) {
            int vehicle = plan.vehicle(index);
            String driver = vehicle < 0 ? null : problem.roster().id(vehicle);
            if (vehicle < 0 || (plan.routeCount() <= data.vehicles() && vehicle >= data.vehicles())) {
                violations.add(
                        new Violation(null, null, "Route " + (index + 1) + " has a vehicle that is not in the fleet."));
            } else if (!drivers.add(vehicle)) {
                violations.add(new Violation(driver, null, "Vehicle \"" + driver + "\" has more than one route."));
            }
            VehicleType type = data.typeOf(Math.max(0, vehicle));
            Itinerary route = new Itinerary(
                    data,
                    type,
                    firstVisits(
                            data,
                            type,
                            plan.route(index),
                            visited,
                            (stop, words) -> violations.add(new Violation(driver, stop, words))));
            RouteSimulation timing = BestTiming.of(route);
            if (vehicle >= 0) {
                for (Violations.Finding finding : findings(problem, vehicle, timing)) {
                    String stop = finding.step() > 0 && finding.step() < route.last ? route.id(finding.step()) : null;
                    violations.add(new Violation(driver, stop, name(problem, plan, index) + finding.words()));
                }
            }
            value = index == 0 ? timing.cost() : combine(data, value, timing.cost());
            travel += route.totalTravel;
        }
        for (int customer = 1; customer < data.end(); customer++) {
            if (!visited[customer] && !data.isOptional(customer)) {
                String id = data.wording().id(customer);
                violations.add(new Violation(null, id, "Stop \"" + id + "\" is not visited."));
            }
            value += visited[customer] ? 0 : data.tariff().penalty(customer);
        }
        return new Score(
                value, travel, violations.stream().map(Violation::message).toList());
    }

    private static List<Violations.Finding> findings(Problem problem, int vehicle, RouteSimulation timing) {
        List<Violations.Finding> findings = Violations.ofRoute(timing);
        WholeRoute whole = WholeRoute.of(problem, vehicle, timing.route);
        return findings.isEmpty() && whole != null ? whole.overloads() : findings;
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

    /** The times along each route. What a route may not hold, such as a customer's second visit, is passed over. */
    public static List<Timetable> schedule(Problem problem, Plan plan) {
        Checkers.requireScorable(problem.data());
        List<Timetable> schedule = new ArrayList<>();
        ProblemData data = problem.data();
        boolean[] visited = new boolean[data.end()];
        for (int index = 0; index < plan.routeCount(); index++) {
            VehicleType type = data.typeOf(plan.vehicle(index));
            int[] stops = firstVisits(data, type, plan.route(index), visited, (stop, words) -> {});
            schedule.add(Timetables.of(
                    problem,
                    BestTiming.of(new Itinerary(data, type, stops)),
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
            ProblemData problem,
            VehicleType type,
            int[] route,
            boolean[] visited,
            BiConsumer<@Nullable String, String> violations) {
        int[] kept = new int[route.length];
        int count = 0;
        for (int stop : route) {
            if (stop < 0 || stop >= problem.places()) {
                violations.accept(null, "There is no stop number " + stop + ".");
            } else if (type.reloadsAt(stop)) {
                kept[count++] = stop;
            } else if (!problem.isCustomer(stop)) {
                violations.accept(
                        null,
                        "\"" + problem.wording().id(stop) + "\" is no customer, but stands inside a route"
                                + (problem.has(Feature.RELOADS) ? " whose vehicle may not reload there." : "."));
            } else if (visited[stop]) {
                violations.accept(
                        problem.wording().id(stop),
                        "Stop \"" + problem.wording().id(stop) + "\" is visited more than once.");
            } else {
                visited[stop] = true;
                kept[count++] = stop;
            }
        }
        return Arrays.copyOf(kept, count);
    }
}
