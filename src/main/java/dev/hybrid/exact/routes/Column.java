package dev.hybrid.exact.routes;

import java.util.Arrays;

/** A route and its cost in ticks. A relaxed one may have a customer more than once. */
record Column(int[] stops, long cost) {
    boolean has(int customer) {
        for (int stop : stops) {
            if (stop == customer) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Column column && cost == column.cost && Arrays.equals(stops, column.stops);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(stops);
    }
}
