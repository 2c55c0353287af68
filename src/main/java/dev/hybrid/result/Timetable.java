package dev.hybrid.result;

import dev.hybrid.problem.Internal;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The schedule of one route.
 *
 * @param departure when the vehicle leaves its start
 * @param visits the customers, in order
 * @param end when the route ends
 * @param travel the time spent driving
 * @param load the demand of all its customers
 * @param worstCase the most dangerous delays; null unless the problem is robust and the route has a closing time
 * @param vehicle the vehicle's id; vehicles that are not listed count from 1
 * @param rest its break; null if it takes none
 */
public record Timetable(
        BigDecimal departure,
        List<Visit> visits,
        BigDecimal end,
        BigDecimal travel,
        BigDecimal load,
        @Nullable WorstCase worstCase,
        String vehicle,
        @Nullable Break rest) {
    @Internal
    public Timetable {
        visits = List.copyOf(visits);
    }
}
