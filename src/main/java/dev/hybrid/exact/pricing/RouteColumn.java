package dev.hybrid.exact.pricing;

import java.util.Arrays;

/** A route and its cost in ticks. A relaxed one may have a customer more than once. Equal stops make equal columns. */
record RouteColumn(int[] stops, long cost) {
    @Override
    public boolean equals(Object other) {
        return other instanceof RouteColumn column && Arrays.equals(stops, column.stops);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(stops);
    }
}
