package dev.hybrid.exact.model;

import java.util.List;
import java.util.stream.IntStream;

/** A leg to a customer that is driven when {@code left} customers remain on the route; 0 if a model does not say. */
record Arc(int left, int from, int to) {
    static List<Arc> along(int[] route) {
        return IntStream.range(0, route.length)
                .mapToObj(at -> new Arc(route.length - at, at == 0 ? 0 : route[at - 1], route[at]))
                .toList();
    }
}
