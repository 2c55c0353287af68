package dev.hybrid.io.vroom;

import dev.hybrid.io.text.Json;
import dev.hybrid.problem.Vehicle;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * A vehicle of a request.
 *
 * @param start null if the route begins at its first job, like {@code end}
 * @param steps the ids of the jobs in the plan to start from
 */
record VroomVehicle(
        Json source,
        BigInteger id,
        String description,
        String profile,
        @Nullable VroomLocation start,
        @Nullable VroomLocation end,
        OptionalLong capacity,
        long maxTasks,
        long fixed,
        long perHour,
        List<String> skills,
        long[] shift,
        @Nullable VroomBreak rest,
        List<String> steps) {
    static final long HOUR = 3600;

    static String profile(Json vehicle) {
        return vehicle.get("profile").isNull() ? "car" : vehicle.get("profile").text();
    }

    /** The size is that of the request's matrices. */
    static VroomVehicle read(Json vehicle, int size, VroomKeys keys) {
        keys.check(vehicle, VroomKeys.Owner.VEHICLE);
        VroomValues.refuse(vehicle, "max_travel_time", "a limit on travel alone");
        VroomValues.refuse(vehicle, "max_distance", "a limit on distance");
        if (vehicle.get("speed_factor").numberOr(1) != 1) {
            throw VroomValues.refused(
                    vehicle, "speed_factor", "travel times of the vehicle's own", "Scale the matrix instead.");
        }
        Json costs = vehicle.get("costs");
        keys.check(costs, VroomKeys.Owner.COSTS);
        for (String key : List.of("per_task_hour", "per_km")) {
            if (VroomValues.count(costs, key, 0) > 0) {
                throw VroomValues.refused(
                        costs, key, "a price on other than travel time", "Use \"fixed\" and \"per_hour\".");
            }
        }
        VroomLocation start = VroomLocation.read(vehicle, "start", size);
        VroomLocation end = VroomLocation.read(vehicle, "end", size);
        if (start == null && end == null) {
            throw vehicle.error("a vehicle has no start and no end. Give it at least one of them.");
        }
        long[] shift = vehicle.get("time_window").isNull()
                ? new long[] {0, VroomValues.NEVER}
                : VroomValues.window(vehicle.get("time_window"), "time_window");
        return new VroomVehicle(
                vehicle,
                VroomValues.id(vehicle),
                VroomValues.description(vehicle),
                profile(vehicle),
                start,
                end,
                VroomValues.load(vehicle, "capacity"),
                VroomValues.count(vehicle, "max_tasks", VroomValues.NEVER),
                VroomValues.count(costs, "fixed", 0),
                VroomValues.count(costs, "per_hour", HOUR),
                VroomValues.skills(vehicle),
                shift,
                VroomBreak.read(vehicle, shift, keys),
                steps(vehicle, keys));
    }

    private static List<String> steps(Json vehicle, VroomKeys keys) {
        for (Json step : vehicle.get("steps").list()) {
            keys.check(step, VroomKeys.Owner.STEP);
            if (!List.of("start", "job", "break", "end")
                    .contains(step.get("type").text())) {
                throw VroomValues.refused(step, "type", "a step of a shipment", "Give start, job, break or end.");
            }
        }
        return jobs(vehicle);
    }

    /** The ids of the jobs among the steps of a vehicle, or of a reply's route. */
    static List<String> jobs(Json owner) {
        return owner.get("steps").list().stream()
                .filter(step -> !List.of("start", "break", "end")
                        .contains(step.get("type").text()))
                .map(step -> step.get(step.get("id").isNull() ? "job" : "id").id())
                .toList();
    }

    /** Without its load limit and its prices, which depend on the whole request. */
    Vehicle vehicle() {
        Vehicle vehicle = Vehicle.of(id.toString())
                .start(start == null ? VroomRequest.ANYWHERE : start.name())
                .skills(skills)
                .shift((double) shift[0], VroomValues.closing(shift[1]))
                .source(source.place());
        vehicle = end == null ? vehicle.returns(false) : vehicle.end(end.name());
        return rest == null ? vehicle : rest.giveTo(vehicle);
    }

    boolean hasWindowOrBreak() {
        return rest != null || !VroomValues.isAlways(shift);
    }
}
