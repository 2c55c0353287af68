package dev.hybrid.io.vroom;

import dev.hybrid.io.text.Json;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A vehicle of a request. A limit that it lacks is {@link VroomValues#NEVER}.
 *
 * @param start null if the route begins at its first task, like {@code end}
 * @param pace the hundredths of a second that it takes for each second of its matrix
 */
record VroomVehicle(
        Json source,
        BigInteger id,
        String description,
        String profile,
        String type,
        @Nullable VroomLocation start,
        @Nullable VroomLocation end,
        long[] capacity,
        long maxTasks,
        long maxTravel,
        long maxDistance,
        long pace,
        VroomPrices prices,
        List<String> skills,
        long[] shift,
        List<VroomBreak> breaks,
        List<VroomStep> steps) {
    private static final double SLOWEST = 0.0001;
    private static final double FASTEST = 5;

    static String profile(Json vehicle) {
        String profile = VroomValues.text(vehicle, "profile");
        return profile.isEmpty() ? "car" : profile;
    }

    /** The size is that of the request's matrices, and the dimensions are those of the first vehicle's capacity. */
    static VroomVehicle read(Json vehicle, int size, int dimensions, VroomKeys keys) {
        keys.check(vehicle, VroomKeys.Owner.VEHICLE);
        double factor = vehicle.get("speed_factor").numberOr(1);
        if (!(factor >= SLOWEST && factor <= FASTEST)) {
            throw vehicle.get("speed_factor").error("\"speed_factor\" is " + factor + ". Give 0.0001 to 5.");
        }
        VroomLocation start = VroomLocation.read(vehicle, "start", size);
        VroomLocation end = VroomLocation.read(vehicle, "end", size);
        if (start == null && end == null) {
            throw vehicle.error("a vehicle has no start and no end. Give it at least one of them.");
        }
        int own = vehicle.get("capacity").list().size();
        if (own != dimensions) {
            throw vehicle.error(
                    Math.min(own, dimensions) == 0
                            ? "some vehicles have a \"capacity\" and some do not. Give each one."
                            : "a \"capacity\" has " + own + " numbers, and the first vehicle's has " + dimensions
                                    + ". Give all the same length.");
        }
        return new VroomVehicle(
                vehicle,
                VroomValues.id(vehicle),
                VroomValues.description(vehicle),
                profile(vehicle),
                vehicle.get("type").isNull() ? "" : vehicle.get("type").id(),
                start,
                end,
                VroomValues.amount(vehicle, "capacity", dimensions),
                VroomValues.count(vehicle, "max_tasks", VroomValues.NEVER),
                VroomValues.count(vehicle, "max_travel_time", VroomValues.NEVER),
                VroomValues.count(vehicle, "max_distance", VroomValues.NEVER),
                Math.round(100 / factor),
                VroomPrices.read(vehicle.get("costs"), factor, keys),
                VroomValues.skills(vehicle),
                vehicle.get("time_window").isNull()
                        ? new long[] {0, VroomValues.NEVER}
                        : VroomValues.window(vehicle.get("time_window"), "time_window"),
                VroomBreak.read(vehicle, dimensions, keys),
                VroomStep.read(vehicle));
    }

    /** Refuses breaks that do not fit even in a shift without work. */
    void requireRoomForBreaks() {
        long time = shift[0];
        for (VroomBreak rest : breaks) {
            long begin = VroomValues.begin(rest.windows(), time, 1);
            time = begin + rest.length();
            if (begin < 0 || time > VroomValues.closing(shift[1])) {
                throw source.get("breaks")
                        .error("a break does not fit in its vehicle's \"time_window\""
                                + (breaks.size() > 1 ? " beside the others" : "")
                                + ". Move it, or remove it. See vehicle " + id + ".");
            }
        }
    }

    /** The window of its start, which cannot be late, or of its end, which cannot be early. */
    List<long[]> windows(String step) {
        return List.of(
                step.equals(VroomStep.START) ? new long[] {shift[0], VroomValues.NEVER} : new long[] {0, shift[1]});
    }

    /** Whether a speed factor changes its times or its price. */
    boolean isPaced() {
        return pace != 100 || prices.perSecond() != 100 * prices.perHour();
    }

    boolean hasWindowOrBreak() {
        return !breaks.isEmpty() || !VroomValues.isAlways(shift);
    }
}
