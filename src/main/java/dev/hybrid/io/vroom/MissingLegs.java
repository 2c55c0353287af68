package dev.hybrid.io.vroom;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the legs between a request's places that one of its matrices has no number for. */
final class MissingLegs {
    /** A job, a start or an end, as a message names it, with its row in the matrices. */
    record Place(String name, int index) {}

    private MissingLegs() {}

    /** In words: how many there are, and one at the place that has the most. Empty if there are none. */
    static Optional<String> describe(double[][] matrix, List<Place> places) {
        int size = matrix.length == 0 ? 0 : places.size();
        int[] missing = new int[size];
        int worst = 0;
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                if (from != to && isMissing(matrix, places.get(from), places.get(to))) {
                    worst = ++missing[from] > missing[worst] ? from : worst;
                    worst = ++missing[to] > missing[worst] ? to : worst;
                }
            }
        }
        long legs = IntStream.of(missing).asLongStream().sum() / 2;
        for (int at = 0; at < size; at++) {
            Place one = places.get(worst);
            Place other = places.get(at);
            boolean outward = isMissing(matrix, one, other);
            if (at != worst && (outward || isMissing(matrix, other, one))) {
                return Optional.of((legs == 1 ? "the leg" : legs + " legs, such as that") + " from "
                        + (outward ? one : other).name + " to " + (outward ? other : one).name);
            }
        }
        return Optional.empty();
    }

    private static boolean isMissing(double[][] matrix, Place from, Place to) {
        return Double.isInfinite(matrix[from.index][to.index]);
    }
}
