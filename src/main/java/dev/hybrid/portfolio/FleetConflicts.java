package dev.hybrid.portfolio;

import dev.hybrid.problem.Problem;
import dev.hybrid.verify.fleet.FleetReach;
import dev.hybrid.verify.fleet.Obstacle;
import java.util.Arrays;

/** The plain reasons why a real fleet has no plan. */
final class FleetConflicts {
    private FleetConflicts() {}

    static Conflict of(Problem problem, FleetReach reach) {
        int[] required = Conflict.ofAll(problem.data()).customers();
        for (int stop : required) {
            Obstacle obstacle = reach.obstacle(stop);
            if (obstacle != null) {
                return new Conflict(
                        new int[] {stop},
                        "Even served alone, \"" + problem.id(stop) + "\" does not fit: " + obstacle.words()
                                + (obstacle == Obstacle.SKILLS
                                        ? " ("
                                                + String.join(
                                                        ", ", problem.stop(stop).skills()) + ")"
                                        : "")
                                + ". Change the fleet, or give the stop a penalty so that it may be left out.");
            }
        }
        long demand = Arrays.stream(required).mapToLong(problem::demand).sum();
        return new Conflict(
                required,
                "The fleet is too small: the stops have a demand of "
                        + problem.loadUnit().format(demand)
                        + ", more than all vehicles hold together. Add a vehicle, or give --penalty.");
    }
}
