package dev.hybrid.io.vroom;

import dev.hybrid.io.text.Json;
import dev.hybrid.problem.Vehicle;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A vehicle's break, which VROOM puts on every route that is used.
 *
 * @param open the earliest start within the shift, like {@code close}
 */
record VroomBreak(BigInteger id, String description, long open, long close, long length) {
    /** Null if the vehicle has none. */
    static @Nullable VroomBreak read(Json vehicle, long[] shift, VroomKeys keys) {
        List<Json> breaks = vehicle.get("breaks").list();
        if (breaks.isEmpty()) {
            return null;
        }
        if (breaks.size() > 1) {
            throw VroomValues.refused(vehicle, "breaks", "several breaks of one vehicle", "Keep one.");
        }
        Json rest = breaks.get(0);
        keys.check(rest, VroomKeys.Owner.BREAK);
        VroomValues.refuse(rest, "max_load", "a limit on the load during a break");
        List<Json> windows = rest.get("time_windows").list();
        if (windows.size() > 1) {
            throw VroomValues.refused(rest, "time_windows", "several windows for one break", "Keep one.");
        }
        long[] window = windows.isEmpty() ? shift : VroomValues.window(windows.get(0), "time_windows");
        long length = VroomValues.count(rest, "service", 0);
        long open = Math.max(window[0], shift[0]);
        long close = Math.min(window[1], shift[1] == VroomValues.NEVER ? shift[1] : shift[1] - length);
        if (close < open) {
            throw rest.error("a break does not fit in its vehicle's \"time_window\". Move it, or remove it.");
        }
        return new VroomBreak(VroomValues.id(rest), VroomValues.description(rest), open, close, length);
    }

    /**
     * Our rule spares a route that ends by the close or starts late enough. The first can rest after its work, which
     * the close leaves room for. The second must leave room to rest before it.
     */
    Vehicle giveTo(Vehicle vehicle) {
        return close == VroomValues.NEVER
                ? vehicle
                : vehicle.breakWithin(
                        (double) open, (double) close, (double) length, (double) Math.max(close, open + length));
    }
}
