package dev.hybrid.heuristic.route;

import dev.hybrid.model.BreakRule;
import dev.hybrid.model.VehicleType;

/** A route as {@link RouteEvaluation} reads it: from its start at index 0 to its end at the index {@link #last}. */
public interface Itinerary {
    VehicleType type();

    int last();

    int stop(int at);

    /** The {@link VehicleLegs#leg} from this index to the next. */
    long leg(int at);

    /** The latest arrival at the end. */
    default long endDue() {
        return type().shift().close();
    }

    /** At the start or a reload, when the goods of the trip that begins there are ready. Elsewhere 0. */
    default long release(int at) {
        return 0;
    }

    /** Whether the load on the leg from this index is too much for the break. */
    default boolean isTooLoaded(int at, BreakRule rule) {
        return false;
    }
}
