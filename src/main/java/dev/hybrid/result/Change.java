package dev.hybrid.result;

import dev.hybrid.problem.EarlierPlan;
import dev.hybrid.problem.EnumNames;
import dev.hybrid.problem.Internal;
import dev.hybrid.problem.Past;
import dev.hybrid.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a stop fares otherwise than in the plan that was replanned.
 *
 * @param stop its id
 * @param kind what became of it
 * @param from the vehicle that was to serve it; null if none was
 * @param to the vehicle that now serves it; null if none does
 */
public record Change(
        String stop,
        Kind kind,
        @Nullable String from,
        @Nullable String to) {
    /** What can become of a stop. */
    public enum Kind {
        /** It was on no route, and now is. */
        ADDED,
        /** It is gone from the stops. */
        CANCELLED,
        /** It is still among the stops, but no longer on a route. */
        LEFT_OUT,
        /** Another vehicle serves it. */
        MOVED,
        /** The same vehicle serves it at another time. */
        RETIMED;

        @Override
        public String toString() {
            return EnumNames.of(this);
        }
    }

    @Internal
    public Change {}

    /** In the order of the new routes, and then those that are on none. Empty unless the day was replanned. */
    @Internal
    public static List<Change> of(Problem problem, List<Timetable> schedule) {
        Past past = problem.past();
        if (past == null) {
            return List.of();
        }
        Map<String, String> vehicles = new LinkedHashMap<>();
        Map<String, Double> starts = new HashMap<>();
        for (EarlierPlan.Route route : past.plan().routes()) {
            route.calls().stream().filter(call -> !call.reload()).forEach(call -> {
                vehicles.put(call.id(), route.vehicle());
                starts.put(call.id(), call.start().doubleValue());
            });
        }
        double error = problem.tolerance().leewayOfTime(true);
        List<Change> changes = new ArrayList<>();
        for (Timetable route : schedule) {
            for (Visit visit : route.visits()) {
                String from = vehicles.remove(visit.id());
                double shift = Math.abs(visit.start().doubleValue() - starts.getOrDefault(visit.id(), 0.0));
                Kind kind = from == null ? Kind.ADDED : from.equals(route.vehicle()) ? Kind.RETIMED : Kind.MOVED;
                if (!visit.reload() && (kind != Kind.RETIMED || shift > error)) {
                    changes.add(new Change(visit.id(), kind, from, route.vehicle()));
                }
            }
        }
        vehicles.forEach((stop, from) ->
                changes.add(new Change(stop, problem.number(stop) < 0 ? Kind.CANCELLED : Kind.LEFT_OUT, from, null)));
        return List.copyOf(changes);
    }
}
