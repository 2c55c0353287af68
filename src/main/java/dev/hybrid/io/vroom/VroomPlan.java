package dev.hybrid.io.vroom;

import dev.hybrid.io.text.Json;
import dev.hybrid.io.vroom.VroomSoftClock.Event;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Presentation;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Plan mode: the routes that a request's steps give, in their order, timed whatever rules they break. */
public final class VroomPlan {
    /** Some seconds of timing. A route of a thousand tasks with windows and a break needs a fiftieth of it. */
    private static final double MOST_EFFORT = 4e8;

    final VroomRequest request;
    final List<VroomRoute> routes = new ArrayList<>();

    /** What was not used, and the warnings. */
    final Presentation notes;

    final long millis;

    private final Set<String> served = new HashSet<>();
    private double effort;

    public VroomPlan(VroomRequest request) {
        long began = System.nanoTime();
        this.request = request;
        for (VroomVehicle vehicle : request.vehicles) {
            if (vehicle.steps().stream().anyMatch(step -> !step.isStartOrEnd())) {
                routes.add(time(vehicle));
            }
        }
        ProblemBuilder blank = Problem.builder();
        request.warn(blank);
        notes = blank.presentation();
        millis = (System.nanoTime() - began) / 1_000_000;
    }

    public List<String> warnings() {
        return notes.warnings();
    }

    private VroomRoute time(VroomVehicle vehicle) {
        VroomLegs legs = new VroomLegs(
                request,
                vehicle,
                VroomStep.tasks(vehicle.steps()).stream().map(request::job).toList());
        for (int leg = 0; leg < legs.seconds.length; leg++) {
            double priced = vehicle.prices().perKilometre() > 0 && !legs.profile.hasCosts() ? legs.metres[leg] : 0;
            if (Double.isInfinite(legs.seconds[leg] + legs.costs[leg] + priced)) {
                throw error(
                        vehicle,
                        "lead from " + legs.course.get(leg).name() + " to "
                                + legs.course.get(leg + 1).name()
                                + ", where there is no road or no price. Give that leg its numbers.");
            }
        }
        VroomSoftClock clock = new VroomSoftClock(legs, events(legs));
        effort += clock.effort();
        if (effort > MOST_EFFORT) {
            throw error(vehicle, "have too many windows to be timed at once. Send fewer routes, or shorter ones.");
        }
        List<VroomClock.Call> calls = clock.calls();
        if (calls.isEmpty()) {
            throw error(
                    vehicle,
                    "cannot keep every \"service_at\", \"service_after\" and \"service_before\". Loosen one of them.");
        }
        return new VroomRoute(legs, calls, true);
    }

    private List<Event> events(VroomLegs legs) {
        VroomVehicle vehicle = legs.vehicle;
        List<Event> events = new ArrayList<>(List.of(terminus(vehicle, VroomStep.START, 0)));
        List<VroomBreak> left = new ArrayList<>(vehicle.breaks());
        int leg = 0;
        for (VroomStep step : vehicle.steps()) {
            if (step.isTask()) {
                if (!served.add(step.key())) {
                    throw error(vehicle, "name the " + step.type() + " " + step.id() + " again. List each task once.");
                }
                long stay = legs.setup(leg) + legs.service(leg);
                events.add(event(step, leg, null, legs.jobs.get(leg).windows(), stay));
                leg++;
            } else if (!step.isStartOrEnd()) {
                VroomBreak rest = left.stream()
                        .filter(one -> one.id().equals(step.id()))
                        .findFirst()
                        .orElseThrow(() -> error(
                                vehicle,
                                "name the break " + step.id() + " twice, or one that it lacks. Remove that step."));
                left.remove(rest);
                events.add(event(step, leg, rest, rest.windows(), rest.length()));
            }
        }
        events.add(terminus(vehicle, VroomStep.END, leg));
        return events;
    }

    /** The start or the end, which the steps need not list. */
    private static Event terminus(VroomVehicle vehicle, String type, int leg) {
        return vehicle.steps().stream()
                .filter(step -> step.type().equals(type))
                .findFirst()
                .map(step -> event(step, leg, null, vehicle.windows(type), 0))
                .orElseGet(() -> new Event(leg, null, vehicle.windows(type), 0, Long.MAX_VALUE, 0));
    }

    private static Event event(VroomStep step, int leg, @Nullable VroomBreak rest, List<long[]> windows, long stay) {
        Json forced = step.source();
        long earliest =
                Math.max(VroomValues.count(forced, "service_at", 0), VroomValues.count(forced, "service_after", 0));
        long latest = Math.min(
                VroomValues.count(forced, "service_at", VroomValues.NEVER),
                VroomValues.count(forced, "service_before", VroomValues.NEVER));
        return new Event(
                leg,
                rest,
                windows,
                100 * earliest,
                latest == VroomValues.NEVER ? Long.MAX_VALUE : 100 * latest,
                100 * stay);
    }

    private static InputException error(VroomVehicle vehicle, String what) {
        return vehicle.source().get("steps").error("the \"steps\" of vehicle " + vehicle.id() + " " + what);
    }
}
