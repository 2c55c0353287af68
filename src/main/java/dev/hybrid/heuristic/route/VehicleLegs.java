package dev.hybrid.heuristic.route;

import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Profile;
import dev.hybrid.model.ServiceTimes;
import dev.hybrid.model.VehicleType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The legs as the vehicles of one profile and one set of service times drive them. A leg runs from the start of one
 * service to the start of the next, so it holds the service, the travel, and the next stop's setup. Immutable.
 */
public final class VehicleLegs {
    /** Up to this many places, a table of all legs is quicker than computing them. */
    private static final int TABLE_PLACES = 1_500;

    /** The tables of one problem have at most so many entries together. Further profiles are read directly. */
    private static final long TABLE_ENTRIES = 4L * TABLE_PLACES * TABLE_PLACES;

    public final boolean hasSetups;

    private final Profile profile;
    private final ServiceTimes times;
    private final long[] service;
    private final @Nullable LegTable travels;
    private final @Nullable LegTable distances;
    private final @Nullable LegTable tolls;

    private VehicleLegs(VehicleType type, Tables tables) {
        profile = type.profile();
        times = type.times();
        service = times.services();
        hasSetups = Arrays.stream(times.setups()).anyMatch(setup -> setup > 0);
        travels = tables.of(profile, "time", profile::time);
        distances = tables.problem.types().stream().anyMatch(VehicleLegs::countsDistance)
                ? tables.of(profile, "distance", profile::distance)
                : null;
        tolls = tables.problem.types().stream().anyMatch(other -> other.costs().toll() > 0)
                ? tables.of(profile, "toll", profile::toll)
                : null;
    }

    /** The tables made so far, one for each profile and quantity. */
    private record Tables(ProblemData problem, Map<List<Object>, LegTable> made) {
        @Nullable
        LegTable of(Profile profile, String quantity, LegTable.Measure measure) {
            int places = problem.places();
            boolean fits = places <= TABLE_PLACES && (made.size() + 1L) * places * places <= TABLE_ENTRIES;
            List<Object> key = List.of(profile, quantity);
            return fits ? made.computeIfAbsent(key, absent -> new LegTable(places, measure)) : made.get(key);
        }
    }

    static List<VehicleLegs> byType(ProblemData problem) {
        Tables tables = new Tables(problem, new HashMap<>());
        Map<List<Object>, VehicleLegs> made = new HashMap<>();
        return problem.types().stream()
                .map(type -> made.computeIfAbsent(
                        List.of(type.profile(), type.times()), absent -> new VehicleLegs(type, tables)))
                .toList();
    }

    /** Whether the type has a price or a limit on distance. */
    public static boolean countsDistance(VehicleType type) {
        return type.costs().distance() > 0 || type.limits().distance() < ProblemData.UNLIMITED;
    }

    public long leg(int from, int to) {
        return service[from] + travel(from, to) + setup(from, to);
    }

    /** The same as {@link #leg}, but quick when {@code to} stays and {@code from} varies. */
    public long legInto(int from, int to) {
        return service[from] + (travels != null ? travels.into(from, to) : profile.time(from, to)) + setup(from, to);
    }

    public long travel(int from, int to) {
        return travels != null ? travels.between(from, to) : profile.time(from, to);
    }

    public long service(int stop) {
        return service[stop];
    }

    public long setup(int from, int to) {
        return hasSetups ? times.setup(from, to) : 0;
    }

    public long distance(int from, int to) {
        return distances != null ? distances.between(from, to) : profile.distance(from, to);
    }

    public long toll(int from, int to) {
        return tolls != null ? tolls.between(from, to) : profile.toll(from, to);
    }

    /** The index, from first to last, after which the stop makes the least detour on a route with these legs. */
    public int cheapestPlace(int stop, int[] stops, long[] legs, int first, int last) {
        if (travels != null && travels.isNarrow() && !hasSetups) {
            return travels.cheapestPlace(stop, stops, legs, service, first, last);
        }
        long least = Long.MAX_VALUE;
        int place = first;
        for (int at = first; at <= last; at++) {
            long detour = legInto(stops[at], stop) + leg(stop, stops[at + 1]) - legs[at];
            place = detour < least ? at : place;
            least = Math.min(least, detour);
        }
        return place;
    }
}
