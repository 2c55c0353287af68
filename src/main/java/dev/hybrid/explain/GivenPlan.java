package dev.hybrid.explain;

import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Omission;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import dev.hybrid.result.Timetable;
import dev.hybrid.result.Violation;
import dev.hybrid.verify.Scorer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Times a plan as it stands, whether or not it keeps the rules. */
public final class GivenPlan {
    private GivenPlan() {}

    /** Without vehicles, the routes go to those of the fleet in their order. */
    public static Result time(Problem problem, List<List<String>> routes, List<String> vehicles) {
        List<Violation> violations = new ArrayList<>();
        Plan plan = plan(problem, routes, vehicles, violations);
        long cost = Scorer.score(problem, plan, violations).cost();
        List<Timetable> schedule = Scorer.schedule(problem, plan).stream()
                .filter(timetable -> !timetable.visits().isEmpty())
                .toList();
        List<Omission> omissions = violations.isEmpty() ? Omissions.of(problem, plan) : missing(problem, routes);
        Status status = violations.isEmpty() ? Status.FEASIBLE : Status.UNKNOWN;
        return new Result(
                problem,
                new Result.Answer(problem.value(cost), schedule, omissions, null, List.copyOf(violations)),
                new Result.Guarantee(status, null, null, null, null, List.of(), ""),
                new Result.Run(List.of(), List.of(), List.of(), 0, 0));
    }

    private static Plan plan(
            Problem problem, List<List<String>> routes, List<String> vehicles, List<Violation> violations) {
        if (!vehicles.isEmpty() && vehicles.size() != routes.size()) {
            throw new InputException("The plan has " + routes.size() + " routes and " + vehicles.size()
                    + " vehicles. Name one vehicle for each route.");
        }
        routes.stream()
                .flatMap(List::stream)
                .filter(id -> problem.number(id) < 0)
                .forEach(id ->
                        violations.add(new Violation(null, id, "There is no stop \"" + id + "\" in the instance.")));
        int[][] stops = routes.stream().map(problem::route).toArray(int[][]::new);
        Plan plan = vehicles.isEmpty()
                ? Plan.ofOrder(problem, stops)
                : Plan.driven(
                        stops,
                        vehicles.stream().mapToInt(id -> vehicle(problem, id)).toArray());
        for (int index = 0;
                index < plan.routeCount() && problem.roster().fleet().isListed();
                index++) {
            if (plan.vehicle(index) >= problem.vehicles()) {
                throw new InputException("The plan has more routes than the fleet has vehicles, so route " + (index + 1)
                        + " cannot be timed. Join two routes, or add a vehicle.");
            }
        }
        return plan;
    }

    private static int vehicle(Problem problem, String id) {
        int number = problem.roster().number(id);
        if (number < 0) {
            throw new InputException("There is no vehicle \"" + id
                    + "\" in the fleet, so its route cannot be timed. Give the route to another, or add the vehicle.");
        }
        return number;
    }

    /** Why a stop does not fit can be said only of a plan that keeps the rules. */
    private static List<Omission> missing(Problem problem, List<List<String>> routes) {
        Set<Integer> visited =
                routes.stream().flatMap(List::stream).map(problem::number).collect(Collectors.toSet());
        return IntStream.range(1, problem.data().end())
                .filter(stop -> !visited.contains(stop))
                .mapToObj(stop -> new Omission(
                        problem.id(stop),
                        false,
                        "none",
                        problem.data().isOptional(stop)
                                ? "it is on no route"
                                : "it must be served, but is on no route"))
                .toList();
    }
}
