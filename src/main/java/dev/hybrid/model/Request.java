package dev.hybrid.model;

import java.util.stream.IntStream;

/**
 * What is served or left out as a whole: one customer, or the pickup and the delivery of a shipment.
 *
 * @param second the shipment's delivery; 0 for one customer
 * @param amount what the shipment takes up between its two stops, by dimension; zeros for one customer
 */
public record Request(int first, int second, long[] amount, boolean optional) {
    public boolean isShipment() {
        return second > 0;
    }

    /** The number of its stops. */
    public int size() {
        return isShipment() ? 2 : 1;
    }

    public IntStream stops() {
        return isShipment() ? IntStream.of(first, second) : IntStream.of(first);
    }
}
