package dev.hybrid;

import dev.hybrid.explain.GivenPlan;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.result.FollowedPlan;
import dev.hybrid.result.Result;
import java.util.List;

/**
 * The library's front door.
 *
 * <pre>{@code
 * Problem problem = Problems.read(Path.of("berlin52.tsp")).countReturn(true).build();
 * Result result = Hybrid.solver().budget(Duration.ofSeconds(10)).solve(problem);
 * }</pre>
 */
public final class Hybrid {
    private Hybrid() {}

    /** A solver with the defaults: ten seconds, every core, and our own choice of engines. */
    public static Solver solver() {
        return new Solver();
    }

    /**
     * Times a plan as it stands. If it breaks a rule, the status is unknown and {@link Result#violations} says where.
     *
     * @param vehicles the id of each route's vehicle; if empty, the routes go to the vehicles in their order
     * @throws InputException if a route's vehicle is not in the fleet
     */
    public static Result time(Problem problem, List<List<String>> routes, List<String> vehicles) {
        return GivenPlan.time(problem, routes, vehicles);
    }

    /**
     * Builds the problem of a day that is under way. What began by {@code now} stays as in the earlier result, and
     * goods stay with the vehicle that has loaded them. Its result is the whole day, with {@link Result#changes}.
     *
     * @param today the stops and vehicles as they now are. The builder keeps the replanning
     * @param without the ids of vehicles that take no more work; if there are any, the plan serves the most
     * @throws InputException if the earlier result does not fit them
     */
    public static Problem replan(ProblemBuilder today, Result earlier, double now, List<String> without) {
        return today.replan(
                        FollowedPlan.of(earlier, now, without),
                        today.presentation().ways() == null)
                .build();
    }

    /** The version of this library. */
    public static String version() {
        String version = Hybrid.class.getPackage().getImplementationVersion();
        return version == null ? "unpackaged" : version;
    }
}
