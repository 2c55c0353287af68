package dev.hybrid.verify;

import dev.hybrid.model.BreakRule;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Request;
import dev.hybrid.model.RouteLimits;
import dev.hybrid.model.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Collectors;

/** Puts each rule that a route breaks into words, which follow the route's name. */
final class Violations {
    /** The step is 0 for a rule on the whole route. */
    record Finding(int step, String words) {}

    private final RouteSimulation timing;
    private final Itinerary route;
    private final Wording words;
    private final List<Finding> found = new ArrayList<>();

    private Violations(RouteSimulation timing) {
        this.timing = timing;
        route = timing.route;
        words = route.problem.wording();
    }

    /** For a route in its {@link BestTiming}. */
    static List<Finding> ofRoute(RouteSimulation best) {
        return best.isFeasible() ? List.of() : new Violations(best).ofRoute();
    }

    /** For a timing that breaks a rule, where the route has one that does not. */
    static String ofTiming(RouteSimulation timing) {
        return new Violations(timing).ofTiming();
    }

    private List<Finding> ofRoute() {
        for (int step = 1; step <= route.last; step++) {
            if (!route.hasRoad(step)) {
                add(step, " goes from " + name(step - 1) + " to " + name(step) + ", where there is no road.");
                return found;
            }
            checkStep(step);
        }
        checkOrder();
        checkLoads();
        RouteLimits limits = route.type.limits();
        checkLimit(" has a length of ", route.length[route.last], limits.length(), words::time);
        checkLimit(" drives for ", route.totalTravel, limits.travel(), words::time);
        checkLimit(" covers a distance of ", route.totalDistance, limits.distance(), words::distance);
        if (route.customers > limits.stops()) {
            add(0, " has " + route.customers + " stops, over the limit of " + limits.stops() + ".");
        }
        return found.isEmpty() ? List.of(new Finding(0, hours())) : found;
    }

    private void add(int step, String text) {
        found.add(new Finding(step, text));
    }

    private void checkStep(int step) {
        if (route.isBarred(step)) {
            add(
                    step,
                    route.isReload(step)
                            ? " reloads at " + name(step) + ", which its vehicle may not."
                            : " serves " + name(step) + ", but " + whyBarred(route.stops[step]) + ".");
        }
        if (route.endsEmptyTrip(step)) {
            add(step - 1, " has a trip from " + name(step - 1) + " that serves nobody.");
        }
        if (route.isReleasedTooLate(step)) {
            add(
                    step,
                    " reloads at " + name(step) + " for goods that are released at " + words.clock(route.release(step))
                            + ", but it closes at " + words.clock(timing.close[step]) + ".");
        } else if (timing.isLate(step)) {
            add(step, lateness(step));
        }
    }

    private String whyBarred(int customer) {
        Request request = route.problem.request(customer);
        List<Integer> stops = request.isShipment() ? List.of(request.first(), request.second()) : List.of(customer);
        List<String> reasons = new ArrayList<>();
        for (int stop : stops) {
            String whose = stop == customer ? "" : " for " + quoted(stop);
            if (!words.vehicles(stop).isEmpty()) {
                reasons.add("is none of " + String.join(", ", words.vehicles(stop)) + whose);
            }
            if (!words.skills(stop).isEmpty()) {
                reasons.add("lacks one of the skills " + String.join(", ", words.skills(stop)) + whose);
            }
        }
        return "its vehicle "
                + (reasons.isEmpty() ? "cannot, after what it has loaded and done" : String.join(", or ", reasons));
    }

    private void checkOrder() {
        if (!route.beginsWithFirstStops()) {
            add(
                    0,
                    " does not begin with its vehicle's first stops, "
                            + Arrays.stream(route.type.firstStops())
                                    .mapToObj(this::quoted)
                                    .collect(Collectors.joining(", "))
                            + ".");
        }
        route.unpairedStops().stream().forEach(stop -> {
            Request shipment = route.problem.request(stop);
            add(
                    Arrays.stream(route.stops).boxed().toList().indexOf(stop),
                    stop == shipment.first()
                            ? " picks up at " + quoted(stop) + " without delivering to " + quoted(shipment.second())
                                    + " afterwards."
                            : " delivers to " + quoted(stop) + " without picking up at " + quoted(shipment.first())
                                    + " before.");
        });
    }

    private void checkLoads() {
        for (int dimension = 0; dimension < route.loads.length; dimension++) {
            int step = route.fullestStep(dimension);
            long capacity = route.type.capacity()[dimension];
            if (route.peakLoad(dimension) > capacity) {
                add(
                        step,
                        " carries " + words.load(dimension, route.peakLoad(dimension))
                                + (step == 0 ? "" : " after " + name(step)) + ", over the capacity of "
                                + words.load(dimension, capacity) + ".");
            }
        }
    }

    private void checkLimit(String head, long total, long limit, LongFunction<String> format) {
        if (total > limit) {
            add(0, head + format.apply(total) + ", over the limit of " + format.apply(limit) + ".");
        }
    }

    private String lateness(int step) {
        long close = timing.close[step];
        boolean onTime = timing.arrival[step] <= close;
        long reached = onTime ? timing.latestArrival(step) : timing.arrival[step];
        boolean shift = step == route.last && words.listsVehicles();
        return (shift ? " ends" : " reaches " + name(step)) + " at " + words.clock(reached)
                + (onTime ? " if it is delayed from " + name(timing.worstFrom(step)) + " on" : "")
                + ", late by " + words.time(reached - close)
                + (shift ? ": its shift ends at " : ": it closes at ") + words.clock(close) + ".";
    }

    /** All else is in order, so it is the breaks or the longest duration. */
    private String hours() {
        ProblemData data = route.problem;
        List<BreakRule> breaks = route.type.breaks();
        if (!breaks.isEmpty() && Scorer.isFeasible(data, route.type.withoutBreaks(), route.route())) {
            return breaks.size() == 1
                    ? " has no room for its " + describe(breaks.get(0)) + "."
                    : " has no room for all of its " + breaks.size() + " breaks.";
        }
        return " takes longer than the limit of "
                + words.time(route.type.limits().duration()) + ", whenever it leaves.";
    }

    private String ofTiming() {
        String leaves = " leaves at " + words.clock(timing.departure());
        int missed = timing.firstMissedBreak(0);
        if (timing.departure() < route.earliest) {
            return leaves + ", but cannot before " + words.clock(route.earliest) + ".";
        }
        if (missed >= 0) {
            return leaves + " and"
                    + (timing.breakLegs[missed] == RouteSimulation.NOT_TAKEN
                            ? " works through its "
                            : " cannot take on that leg its ")
                    + describe(route.type.breaks().get(missed)) + ".";
        }
        if (timing.firstLateStep() >= 0) {
            return leaves + " and" + lateness(timing.firstLateStep());
        }
        return leaves + " and takes " + words.time(timing.duration()) + ", over the limit of "
                + words.time(route.type.limits().duration()) + ".";
    }

    private String describe(BreakRule rule) {
        return "break of " + words.time(rule.length())
                + (rule.close() < ProblemData.UNLIMITED ? ", which must start by " + words.clock(rule.close()) : "");
    }

    private String name(int step) {
        return quoted(route.stops[step]);
    }

    private String quoted(int stop) {
        return "\"" + words.id(stop) + "\"";
    }
}
