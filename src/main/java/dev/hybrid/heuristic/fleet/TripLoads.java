package dev.hybrid.heuristic.fleet;

/**
 * For each index of a route and each dimension: the load after the stop, and the peaks of its trip before and after.
 * These are the load segments of Vidal, Crainic, Gendreau and Prins (2014), and price an insertion in constant time.
 * A route's overload is the sum of its trips' peaks past the capacity, each dimension at its weight.
 */
final class TripLoads {
    private final Route route;
    private final Goods goods;
    private final int dimensions;

    /** At {@code index * dimensions + dimension}. Both peaks include the load at the index itself. */
    private long[] load = {};

    private long[] peakBefore = {};
    private long[] peakAfter = {};
    private int[] tripStart = {};
    private long[] release = {};
    private double overload;
    private boolean known;

    /** While a shipment is carried: what it adds to the overload of earlier trips, and to this one's by dimension. */
    private double earlierTrips;

    private final long[] thisTrip;

    TripLoads(Route route, Goods goods) {
        this.route = route;
        this.goods = goods;
        dimensions = goods.dimensions;
        thisTrip = new long[dimensions];
    }

    void forget() {
        known = false;
    }

    double overload() {
        update();
        return overload;
    }

    /** The index of the start or the reload with which the trip of this index begins. */
    int tripStart(int at) {
        update();
        return tripStart[at];
    }

    /** Where a trip begins, the latest release of its customers. Elsewhere 0. */
    long release(int at) {
        update();
        return release[at];
    }

    boolean exceeds(int at, long[] limits) {
        update();
        for (int dimension = 0; dimension < dimensions; dimension++) {
            if (load[at * dimensions + dimension] > limits[dimension]) {
                return true;
            }
        }
        return false;
    }

    /** Whether the trip of this index is over the capacity. */
    boolean isOverloaded(int at) {
        update();
        for (int dimension = 0; dimension < dimensions; dimension++) {
            if (peakAfter[tripStart[at] * dimensions + dimension]
                    > route.vehicle.type.capacity()[dimension]) {
                return true;
            }
        }
        return false;
    }

    /** Whether the trips before and after the reload at this index may fit as one. It is exact without shipments. */
    boolean mayMerge(int at) {
        update();
        for (int dimension = 0; dimension < dimensions && !goods.hasShipments; dimension++) {
            int before = (at - 1) * dimensions + dimension;
            int after = at * dimensions + dimension;
            long peak = Math.max(peakBefore[before] + load[after], load[before] + peakAfter[after]);
            if (peak > route.vehicle.type.capacity()[dimension]) {
                return false;
            }
        }
        return true;
    }

    /** What the customer adds to the overload if it comes after this index. */
    double rise(int after, int customer) {
        return rise(after, after, customer);
    }

    /** On a route of one trip, no place for the customer adds less. */
    double leastRise(int customer) {
        return rise(0, route.size, customer);
    }

    /** The customer's delivery is aboard through the one index, and its pickup from the other on. */
    private double rise(int deliveredAfter, int collectedAfter, int customer) {
        update();
        long[] capacity = route.vehicle.type.capacity();
        double rise = 0;
        for (int dimension = 0; dimension < dimensions; dimension++) {
            int entry = deliveredAfter * dimensions + dimension;
            int own = customer * dimensions + dimension;
            long peak = Math.max(
                    peakBefore[entry] + goods.brought[own],
                    peakAfter[collectedAfter * dimensions + dimension] + goods.brought[own] + goods.change[own]);
            long allowed = Math.max(capacity[dimension], Math.max(peakBefore[entry], peakAfter[entry]));
            rise += goods.weights[dimension] * (double) Math.max(0, peak - allowed);
        }
        return rise;
    }

    /** Whether the shipment could stay aboard from start to end. Beside reloads it says false. */
    boolean hasRoomThroughout(int pickup) {
        update();
        boolean room = tripStart[route.size] == 0;
        for (int dimension = 0; dimension < dimensions && room; dimension++) {
            room = peakAfter[dimension] + goods.change[pickup * dimensions + dimension]
                    <= route.vehicle.type.capacity()[dimension];
        }
        return room;
    }

    /** Begins to carry a shipment that is picked up after this index, and returns what it adds to the overload. */
    double pickUp(int after, int pickup) {
        update();
        earlierTrips = 0;
        for (int dimension = 0; dimension < dimensions; dimension++) {
            thisTrip[dimension] = 0;
        }
        return add(after, pickup);
    }

    /** Carries it past the stop at the next index, and returns what it then adds in all. */
    double carry(int at, int pickup) {
        for (int dimension = 0; dimension < dimensions && tripStart[at] == at; dimension++) {
            earlierTrips += goods.weights[dimension] * (double) thisTrip[dimension];
            thisTrip[dimension] = 0;
        }
        return add(at, pickup);
    }

    private double add(int at, int pickup) {
        long[] capacity = route.vehicle.type.capacity();
        double rise = earlierTrips;
        for (int dimension = 0; dimension < dimensions; dimension++) {
            int entry = at * dimensions + dimension;
            long allowed = Math.max(capacity[dimension], Math.max(peakBefore[entry], peakAfter[entry]));
            long excess = load[entry] + goods.change[pickup * dimensions + dimension] - allowed;
            thisTrip[dimension] = Math.max(thisTrip[dimension], excess);
            rise += goods.weights[dimension] * (double) thisTrip[dimension];
        }
        return rise;
    }

    private void update() {
        if (!known) {
            recompute();
        }
    }

    private void recompute() {
        int size = route.size;
        if (tripStart.length < size + 2) {
            tripStart = new int[2 * size + 2];
            release = new long[tripStart.length];
            load = new long[tripStart.length * dimensions];
            peakBefore = new long[load.length];
            peakAfter = new long[load.length];
        }
        overload = 0;
        release[size + 1] = 0;
        for (int first = 0; first <= size; ) {
            int last = first;
            long ready = 0;
            tripStart[first] = first;
            while (last < size && !route.isReload(last + 1)) {
                tripStart[++last] = first;
                release[last] = 0;
                ready = Math.max(ready, goods.releases[route.stops[last]]);
            }
            release[first] = ready;
            for (int dimension = 0; dimension < dimensions; dimension++) {
                fill(first, last, dimension);
            }
            first = last + 1;
        }
        known = true;
    }

    /** One trip in one dimension. */
    private void fill(int first, int last, int dimension) {
        int[] stops = route.stops;
        long aboard = 0;
        for (int at = 1; at < first && goods.hasShipments; at++) {
            aboard += goods.shipped[stops[at] * dimensions + dimension];
        }
        for (int at = first + 1; at <= last; at++) {
            aboard += goods.brought[stops[at] * dimensions + dimension];
        }
        long peak = aboard;
        for (int at = first; at <= last; at++) {
            aboard += goods.change[stops[at] * dimensions + dimension];
            peak = Math.max(peak, aboard);
            load[at * dimensions + dimension] = aboard;
            peakBefore[at * dimensions + dimension] = peak;
        }
        overload += goods.weights[dimension]
                * (double) Math.max(0, peak - route.vehicle.type.capacity()[dimension]);
        for (int at = last; at >= first; at--) {
            aboard = Math.max(aboard, load[at * dimensions + dimension]);
            peakAfter[at * dimensions + dimension] = aboard;
        }
    }
}
