package dev.hybrid.heuristic.fleet;

/** The quantities that simply add up along a route, or along a piece of one. */
final class Totals {
    /** Travel, setups and service; and of that, the setups and service. */
    long length;

    long work;
    long distance;
    long toll;
    long prize;

    /** The deliveries in the first dimension, which in most problems are all the load. */
    long demand;

    int customers;

    /** The shipments that are picked up, less those that are delivered. */
    int aboard;

    long travel() {
        return length - work;
    }

    Totals copy(Totals other) {
        length = other.length;
        work = other.work;
        distance = other.distance;
        toll = other.toll;
        prize = other.prize;
        demand = other.demand;
        customers = other.customers;
        aboard = other.aboard;
        return this;
    }

    /** Adds the other, or with the sign -1 takes it away. */
    Totals add(Totals other, int sign) {
        length += sign * other.length;
        work += sign * other.work;
        distance += sign * other.distance;
        toll += sign * other.toll;
        prize += sign * other.prize;
        demand += sign * other.demand;
        customers += sign * other.customers;
        aboard += sign * other.aboard;
        return this;
    }

    void clear() {
        add(this, -1);
    }
}
