package dev.hybrid.io.plan;

import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Claim;
import dev.hybrid.result.Status;
import dev.hybrid.verify.Scorer;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An outside solver's solution of an exported model, as routes. Only the variables of the arcs are read. */
final class MipSolution {
    /** Ten times the tolerance for whole numbers that the solvers have by default. */
    private static final double NOISE = 1e-4;

    /** A solver adds up its objective in floating point, and prints some eight digits of it. */
    private static final double OBJECTIVE_NOISE = 1e-6;

    private record Leg(String name, int to) {}

    private final TextFile file;
    private final Problem problem;
    private final SolverListing listing;

    /** The arcs in use that no route has taken yet, by their start. */
    private final Map<Integer, Deque<Leg>> legs = new LinkedHashMap<>();

    private MipSolution(TextFile file, @Nullable Json json, Problem problem) {
        this.file = file;
        this.problem = problem;
        listing = new SolverListing(file, json);
    }

    static Claim read(TextFile file, @Nullable Json json, Problem problem) {
        return new MipSolution(file, json, problem).claim();
    }

    private Claim claim() {
        if (listing.status == Status.INFEASIBLE) {
            return claim(List.of(), null, List.of());
        }
        listing.arcs.forEach(this::add);
        if (legs.isEmpty()) {
            throw file.error(
                    file.text().contains("\ns mip ")
                            ? "this file names no variables. Have GLPK write it with -o, not -w."
                            : "this solver's file names no arc in use. Give the solver the time to find a solution.");
        }
        List<int[]> routes = new ArrayList<>();
        for (int[] route = follow(); route.length > 0; route = follow()) {
            routes.add(route);
        }
        Plan plan = Plan.of(routes.toArray(int[][]::new));
        List<String> errors = legs.values().stream()
                .flatMap(Deque::stream)
                .limit(1)
                .map(leg -> "The arc " + leg.name + " is in use, but on no route from the depot.")
                .toList();
        BigDecimal stated = listing.objective;
        double value = problem.value(Scorer.score(problem, plan).cost()).doubleValue();
        boolean agrees =
                stated == null || Math.abs(stated.doubleValue() - value) <= OBJECTIVE_NOISE * Math.max(1, value);
        return claim(plan.ids(problem), agrees ? null : stated, errors);
    }

    private Claim claim(List<List<String>> routes, @Nullable BigDecimal objective, List<String> errors) {
        Claim.Details details = new Claim.Details() {
            @Override
            public List<String> errors() {
                return errors;
            }

            @Override
            public String advice() {
                return listing.status == Status.INFEASIBLE
                        ? "The solver's file says that there is no plan. CBC also says so if its time ends too early."
                        : "Check that the solver's file is whole, and that the instance and the flags are those that"
                                + " the model was exported with.";
            }
        };
        return new Claim(
                routes,
                List.of(),
                listing.status,
                objective,
                null,
                null,
                List.of("solver"),
                null,
                null,
                List.of(),
                details);
    }

    private void add(String name, SolverListing.Value value) {
        if (Math.abs(value.amount()) <= NOISE) {
            return;
        }
        if (Math.abs(value.amount() - 1) > NOISE) {
            throw file.error(
                    value.line(),
                    name + " is " + value.amount() + ", neither 0 nor 1, so this is no plan."
                            + " Give the solver the time to find an integer solution.");
        }
        int[] numbers = Arrays.stream(name.split("_", -1))
                .skip(1)
                .mapToInt(Integer::parseInt)
                .toArray();
        if (Arrays.stream(numbers).anyMatch(number -> number > problem.customers())) {
            throw file.error(
                    value.line(),
                    name + " is no arc among " + problem.customers()
                            + " customers. Give the instance and the flags that the model was exported with.");
        }
        legs.computeIfAbsent(numbers[numbers.length - 2], from -> new ArrayDeque<>())
                .add(new Leg(name, numbers[numbers.length - 1]));
    }

    /** Takes the arcs of one more route. In the flow models the last of them leads back to 0. */
    private int[] follow() {
        List<Integer> route = new ArrayList<>();
        for (Leg leg = take(0); leg != null && leg.to != 0; leg = take(leg.to)) {
            route.add(leg.to);
        }
        return route.stream().mapToInt(Integer::intValue).toArray();
    }

    private @Nullable Leg take(int from) {
        Deque<Leg> leaving = legs.get(from);
        return leaving == null ? null : leaving.poll();
    }
}
