package dev.hybrid.io.vroom;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the legs between a request's places that one of its matrices has no number for. */
final class MissingLegs {
    /** A job, a start or an end, as a message names it, with its row in the matrices. */
    private record Place(String name, int index) {}

    private MissingLegs() {}

    /** The places and the tasks are by the ids of their stops. */
    static List<String> warnings(
            VroomMatrices matrices, Map<String, @Nullable VroomLocation> places, Map<String, VroomJob> jobs) {
        List<Place> named = new ArrayList<>();
        places.forEach((id, location) -> {
            VroomJob job = jobs.get(id);
            if (location != null) {
                named.add(new Place(job != null ? job.name() : "a vehicle's place at " + id, location.index()));
            }
        });
        List<String> warnings = new ArrayList<>();
        describe(matrices.durations(), named)
                .ifPresent(legs -> warnings.add(
                        "The duration is null, or 2147483647 or more, for " + legs + ". That counts as no road."));
        describe(matrices.distances(), named)
                .ifPresent(legs -> warnings.add("The distance is null, or 2147483647 or more, for " + legs
                        + ". A route that takes such a leg has no \"distance\" from there on, nor has the summary."));
        return warnings;
    }

    /** In words: how many there are, and one at the place that has the most. Empty if there are none. */
    private static Optional<String> describe(double[][] matrix, List<Place> places) {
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
