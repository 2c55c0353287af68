package dev.hybrid.problem;

import dev.hybrid.model.Network;
import dev.hybrid.model.Profile;
import org.jspecify.annotations.Nullable;

/**
 * The legs of a day that is planned again. Those between frozen customers take nothing, since {@link RestOfDay}
 * accounts for them. Those from a vehicle's last frozen customer begin where it really is.
 *
 * @param frozenFrom by stop, the one before it if it is frozen; else -1
 * @param lastOf by stop, the route whose last frozen customer it is
 * @param tooLong the time of a leg that no vehicle can drive within its shift
 */
record OnwardLegs(Profile roads, int[] frozenFrom, @Nullable RouteSoFar[] lastOf, int[] nextReload, long tooLong)
        implements Profile {
    private interface Measure {
        long of(int from, int to);
    }

    @Override
    public long time(int from, int to) {
        RouteSoFar route = lastOf[from];
        if (route == null) {
            return frozenFrom[to] == from ? 0 : roads.time(from, to);
        }
        boolean diverted = route.heading != RouteSoFar.ANYWHERE && to != route.type.end() && to != nextReload[from];
        return diverted && to != from ? tooLong : onward(from, to, roads::time);
    }

    @Override
    public boolean hasRoad(int from, int to) {
        return frozenFrom[to] == from || onward(from, to, (one, other) -> roads.hasRoad(one, other) ? 0 : 1) == 0;
    }

    @Override
    public long distance(int from, int to) {
        return frozenFrom[to] == from ? 0 : onward(from, to, roads::distance);
    }

    @Override
    public long toll(int from, int to) {
        return frozenFrom[to] == from ? 0 : onward(from, to, roads::toll);
    }

    /** A vehicle that has set off for a reload and is not needed there drives to its end by way of that place. */
    private long onward(int from, int to, Measure leg) {
        RouteSoFar route = lastOf[from];
        if (route == null || from == to) {
            return leg.of(from, to);
        }
        return route.heading != RouteSoFar.ANYWHERE && to == route.type.end() && to != route.heading
                ? leg.of(route.position, route.heading) + leg.of(route.heading, to)
                : leg.of(route.position, to);
    }

    /** The same roads, with these legs and stays among them. */
    record Bounds(Network roads, long longestLeg) implements Network {
        @Override
        public long horizon() {
            return roads.horizon();
        }

        @Override
        public long delayBudget() {
            return 0;
        }

        @Override
        public long delay(int from, int to) {
            return 0;
        }

        @Override
        public long lengthOnRoads() {
            return roads.lengthOnRoads();
        }

        @Override
        public boolean isSymmetric() {
            return false;
        }

        @Override
        public double[] embedding(int stop) {
            return roads.embedding(stop);
        }
    }
}
