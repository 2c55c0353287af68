package dev.hybrid.verify;

import dev.hybrid.problem.Problem;
import dev.hybrid.problem.VehicleType;
import java.util.Arrays;
import java.util.List;

/** Puts each rule that a route breaks into words. */
record Violations(RouteSimulation route) {
    void addTo(List<String> violations, String name) {
        if (route.isFeasible()) {
            return;
        }
        Problem problem = route.problem;
        int before = violations.size();
        for (int step = 1; step <= route.last; step++) {
            if (!problem.hasRoad(route.stops[step - 1], route.stops[step])) {
                violations.add(name + " goes from \"" + route.id(step - 1) + "\" to \"" + route.id(step)
                        + "\", where there is no road.");
                return;
            }
            if (step < route.last && !route.type.serves(route.stops[step])) {
                violations.add(name + " serves \"" + route.id(step) + "\", but its vehicle lacks one of the skills "
                        + String.join(", ", problem.stop(route.stops[step]).skills()) + ".");
            }
            if (route.isHard(step) && route.latestArrival(step) > route.close[step]) {
                violations.add(name + lateness(step));
            }
        }
        if (route.load() > route.type.capacity()) {
            violations.add(name + " carries " + problem.loadUnit().format(route.load()) + ", over the capacity of "
                    + problem.loadUnit().format(route.type.capacity()) + ".");
        }
        if (route.length[route.last] > problem.maxLength()) {
            violations.add(name + " has a length of " + problem.timeUnit().format(route.length[route.last])
                    + ", over the limit of " + problem.timeUnit().format(problem.maxLength()) + ".");
        }
        if (violations.size() == before) {
            violations.add(name + hours());
        }
    }

    private String lateness(int step) {
        Problem problem = route.problem;
        long close = route.close[step];
        boolean onTime = route.arrival[step] <= close;
        long reached = onTime ? route.latestArrival(step) : route.arrival[step];
        boolean shift = step == route.last && problem.roster().fleet().isListed();
        return (shift ? " ends" : " reaches \"" + route.id(step) + "\"") + " at " + problem.clock(reached)
                + (onTime ? " if it is delayed from \"" + route.id(route.worstFrom(step)) + "\" on" : "")
                + ", late by " + problem.timeUnit().format(reached - close)
                + (shift ? ": its shift ends at " : ": it closes at ") + problem.clock(close) + ".";
    }

    /** All else is in order, so it is the break or the longest duration. */
    private String hours() {
        Problem problem = route.problem;
        VehicleType.Rest rest = route.type.rest();
        int[] customers = Arrays.copyOfRange(route.stops, 1, route.last);
        if (rest != null && Scorer.isFeasible(problem, route.type.withoutBreak(), customers)) {
            return " has no room for its break of " + problem.timeUnit().format(rest.length())
                    + ", which must start by " + problem.clock(rest.close()) + ".";
        }
        return " takes longer than the limit of " + problem.timeUnit().format(route.type.maxDuration())
                + ", whenever it leaves.";
    }
}
