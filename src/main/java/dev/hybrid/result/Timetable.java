package dev.hybrid.result;

import dev.hybrid.problem.Internal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The schedule of one route.
 *
 * @param departure when the vehicle leaves its start
 * @param visits the customers and the reloads, in order
 * @param end when the route ends
 * @param travel the time spent driving
 * @param load the demand of all its customers, in the first dimension
 * @param worstCase the most dangerous delays; null unless the problem is robust and the route has a closing time
 * @param vehicle the vehicle's id; vehicles that are not listed count from 1
 * @param breaks those that it takes, in order
 * @param distance that of all its legs; null if the problem has no distances
 * @param startLoads what is on board at the departure, in the order of the problem's dimensions
 */
public record Timetable(
        BigDecimal departure,
        List<Visit> visits,
        BigDecimal end,
        BigDecimal travel,
        BigDecimal load,
        @Nullable WorstCase worstCase,
        String vehicle,
        List<Break> breaks,
        @Nullable BigDecimal distance,
        List<BigDecimal> startLoads) {
    @Internal
    public Timetable {
        visits = List.copyOf(visits);
        breaks = List.copyOf(breaks);
        startLoads = List.copyOf(startLoads);
    }

    /** Its first break; null if it takes none. */
    public @Nullable Break rest() {
        return breaks.isEmpty() ? null : breaks.get(0);
    }

    /** The customers from each loading to the next, or to the end. A route without reloads is one trip. */
    public List<List<Visit>> trips() {
        List<List<Visit>> trips = new ArrayList<>();
        int from = 0;
        for (int at = 0; at <= visits.size(); at++) {
            if (at == visits.size() || visits.get(at).reload()) {
                trips.add(visits.subList(from, at));
                from = at + 1;
            }
        }
        return List.copyOf(trips);
    }
}
