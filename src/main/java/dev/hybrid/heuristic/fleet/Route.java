package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.Segment;
import java.util.Arrays;

/** One vehicle's stops, from its start at index 0 to its end at {@code size + 1}. Only its solution changes it. */
final class Route {
    final int index;
    final Segment whole = new Segment();

    /** While the route is empty, it takes up no vehicle of this type. */
    VehicleData vehicle;

    int[] stops;

    /** From each stop to the next. */
    long[] legs = new long[4];

    int size;
    long service;
    double score;

    /** The limits that it breaks, as bits. */
    int broken;

    /** How many customers, from the front and from the back, have summaries that are up to date. */
    int headsKnown;

    int tailsKnown;

    /** If it has changed since the last commit: how many customers at the front and at the back have not. */
    boolean changed;

    int sameHead;
    int sameTail;

    Route(int index, VehicleData vehicle) {
        this.index = index;
        this.vehicle = vehicle;
        stops = new int[] {vehicle.type.start(), vehicle.type.end(), 0, 0};
    }

    /** Makes room for this many customers. */
    void reserve(int customers) {
        if (customers + 2 > stops.length) {
            stops = Arrays.copyOf(stops, 2 * customers + 2);
            legs = Arrays.copyOf(legs, stops.length);
        }
    }

    /** Takes the other's vehicle, stops and totals. */
    void copy(Route other) {
        reserve(other.size);
        System.arraycopy(other.stops, 0, stops, 0, other.size + 2);
        System.arraycopy(other.legs, 0, legs, 0, other.size + 1);
        whole.copy(other.whole);
        vehicle = other.vehicle;
        size = other.size;
        service = other.service;
        score = other.score;
    }

    boolean isSameAs(Route other) {
        return size == other.size
                && (size == 0
                        || (vehicle.index == other.vehicle.index
                                && Arrays.equals(stops, 1, size + 1, other.stops, 1, size + 1)));
    }
}
