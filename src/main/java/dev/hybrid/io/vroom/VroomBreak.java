package dev.hybrid.io.vroom;

import dev.hybrid.io.text.Json;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;

/**
 * A vehicle's break, which VROOM puts on every route that is used.
 *
 * @param windows in order; one without end if the request has none
 * @param maxLoad by dimension; empty if there is no limit
 */
record VroomBreak(BigInteger id, String description, List<long[]> windows, long length, long[] maxLoad) {
    /** In the order in which they are taken. */
    static List<VroomBreak> read(Json vehicle, int dimensions, VroomKeys keys) {
        List<VroomBreak> breaks = vehicle.get("breaks").list().stream()
                .map(rest -> readOne(rest, dimensions, keys))
                .sorted(Comparator.<VroomBreak>comparingLong(
                                rest -> rest.windows.get(0)[0])
                        .thenComparingLong(rest -> rest.windows.get(0)[1]))
                .toList();
        if (breaks.stream().map(VroomBreak::id).distinct().count() < breaks.size()) {
            throw vehicle.get("breaks").error("two \"breaks\" of a vehicle have the same \"id\". Give each its own.");
        }
        return breaks;
    }

    private static VroomBreak readOne(Json rest, int dimensions, VroomKeys keys) {
        keys.check(rest, VroomKeys.Owner.BREAK);
        return new VroomBreak(
                VroomValues.id(rest),
                VroomValues.description(rest),
                VroomValues.windows(rest),
                VroomValues.count(rest, "service", 0),
                VroomValues.isEmpty(rest.get("max_load"))
                        ? new long[0]
                        : VroomValues.amount(rest, "max_load", dimensions));
    }

    boolean allows(long[] load) {
        return VroomValues.fits(load, maxLoad);
    }
}
