package dev.hybrid.verify;

import dev.hybrid.model.BreakRule;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.StatedTiming;
import dev.hybrid.result.Timetable;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * The schedule against which a file's own is compared. A route may have several best timings, so it has the file's
 * wherever that keeps the rules and is as good as any, and the scorer's elsewhere.
 *
 * @param violations why a timing of the file was not accepted
 */
public record StatedSchedule(List<Timetable> timetables, List<String> violations) {
    /**
     * For a plan whose routes hold only customers, each once, and reloads.
     *
     * @param stated by the index of the route
     * @param leeway the most by which a true time of the file may differ from ours, in the user's units
     */
    public static StatedSchedule of(Problem problem, Plan plan, Map<Integer, StatedTiming> stated, double leeway) {
        List<Timetable> timetables = new ArrayList<>();
        List<String> violations = new ArrayList<>();
        for (int index = 0; index < plan.routeCount(); index++) {
            RouteSimulation best = Scorer.simulate(problem.data(), plan, index);
            // A vehicle that is under way has no choice of its departure.
            StatedTiming timing =
                    WholeRoute.of(problem, plan.vehicle(index), best.route) == null ? stated.get(index) : null;
            List<RouteSimulation> readings =
                    timing == null || !best.isFeasible() ? List.of() : readings(problem, best, timing, leeway);
            List<RouteSimulation> feasible =
                    readings.stream().filter(RouteSimulation::keepsTimes).toList();
            RouteSimulation shown = feasible.stream()
                    .filter(reading -> reading.cost() <= best.cost())
                    .findFirst()
                    .orElse(best);
            String name = Scorer.name(problem, plan, index) + ", as the file times it,";
            if (feasible.isEmpty() && !readings.isEmpty()) {
                violations.add(name + Violations.ofTiming(readings.get(0)));
            } else if (!feasible.isEmpty() && !feasible.contains(shown)) {
                violations.add(name + " is worse than it is when it leaves at "
                        + problem.data().wording().clock(best.departure())
                        + (best.breakLegs.length == 0 ? "." : " and rests where that is best."));
            }
            timetables.add(Timetables.of(problem, shown, problem.roster().id(plan.vehicle(index))));
        }
        return new StatedSchedule(List.copyOf(timetables), List.copyOf(violations));
    }

    /** The timings that the statement can mean, since it does not say which of the vehicle's breaks it takes. */
    private static List<RouteSimulation> readings(
            Problem problem, RouteSimulation best, StatedTiming stated, double leeway) {
        Itinerary route = best.route;
        int[] legs = stated.breaksAfter().stream().mapToInt(after -> after + 1).toArray();
        int[] bestLegs = Arrays.stream(best.breakLegs)
                .filter(leg -> leg != RouteSimulation.NOT_TAKEN)
                .toArray();
        long departure = problem.timeUnit().ticks(stated.departure(), RoundingMode.HALF_EVEN) - problem.origin();
        double apart = Math.abs((double) (departure - best.departure()));
        if (Arrays.equals(legs, bestLegs)
                && apart <= leeway * (double) problem.timeUnit().perUnit()) {
            return List.of(best);
        }
        List<RouteSimulation> readings = new ArrayList<>();
        boolean inOrder = Arrays.equals(
                legs,
                Arrays.stream(legs)
                        .filter(leg -> leg > 0 && leg <= route.last)
                        .sorted()
                        .toArray());
        // Compulsory breaks may be many, and leave no choice.
        boolean enough =
                route.type.breaks().stream().filter(BreakRule::isCompulsory).count() <= legs.length;
        if (inOrder && enough && departure <= route.problem.network().horizon() && departure >= -problem.origin()) {
            for (int[] breakLegs : spread(legs, best.breakLegs.length)) {
                readings.add(new RouteSimulation(route, departure, breakLegs));
            }
        }
        return readings;
    }

    /** Every way to give these legs, in their order, to some of so many breaks. */
    private static List<int[]> spread(int[] legs, int breaks) {
        if (legs.length >= breaks) {
            return legs.length == breaks ? List.of(legs) : List.of();
        }
        List<int[]> ways = new ArrayList<>();
        if (legs.length > 0) {
            spread(Arrays.copyOf(legs, legs.length - 1), breaks - 1)
                    .forEach(way -> ways.add(append(way, legs[legs.length - 1])));
        }
        spread(legs, breaks - 1).forEach(way -> ways.add(append(way, RouteSimulation.NOT_TAKEN)));
        return ways;
    }

    private static int[] append(int[] legs, int leg) {
        int[] more = Arrays.copyOf(legs, legs.length + 1);
        more[legs.length] = leg;
        return more;
    }
}
