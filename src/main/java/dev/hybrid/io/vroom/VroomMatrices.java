package dev.hybrid.io.vroom;

import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.Tokens;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The matrices that a request brings for one profile.
 *
 * @param durations infinite where there is no road; empty if it brings none, like the other two
 */
record VroomMatrices(double[][] durations, double[][] distances, double[][] costs) {
    private static final double[][] NONE = {};

    /** For each of the profiles that vehicles use. */
    static Map<String, VroomMatrices> read(Json root, Collection<String> profiles, VroomKeys keys) {
        Json all = root.get("matrices");
        Json old = root.get("matrix");
        if (!all.isNull() && !old.isNull()) {
            keys.passOver("matrix", "As in VROOM, \"matrix\" was not used beside \"matrices\".");
        }
        for (String other : all.keys()) {
            if (!profiles.contains(other)) {
                keys.passOver("matrices." + other, "The matrices of profiles that no vehicle has were not used.");
            }
        }
        Map<String, VroomMatrices> matrices = new LinkedHashMap<>();
        for (String profile : profiles) {
            boolean takesOld = all.isNull() && (profiles.size() == 1 || profile.equals("car"));
            matrices.put(
                    profile,
                    takesOld
                            ? new VroomMatrices(whole(old, "matrix"), NONE, NONE)
                            : read(all.get(profile), profile, keys));
        }
        return matrices;
    }

    private static VroomMatrices read(Json own, String profile, VroomKeys keys) {
        keys.check(own, VroomKeys.Owner.MATRICES);
        VroomMatrices matrices = new VroomMatrices(
                whole(own.get("durations"), "durations"),
                whole(own.get("distances"), "distances"),
                whole(own.get("costs"), "costs"));
        if (matrices.durations.length == 0 && matrices.distances.length > 0) {
            throw own.error("the profile " + Tokens.quote(profile)
                    + " has \"distances\" and no \"durations\". Give both, or neither.");
        }
        return matrices;
    }

    /** The rows that all of these matrices have; 0 if there is none. */
    static int size(Collection<VroomMatrices> all) {
        return all.stream()
                .flatMapToInt(own -> IntStream.of(own.durations.length, own.distances.length, own.costs.length))
                .filter(size -> size > 0)
                .min()
                .orElse(0);
    }

    private static double[][] whole(Json matrix, String key) {
        double[][] rows = matrix.isNull() ? NONE : matrix.matrix(matrix.list().size(), false);
        for (double[] row : rows) {
            for (int to = 0; to < row.length; to++) {
                if (row[to] != Math.rint(row[to])) {
                    throw matrix.error("an entry of \"" + key + "\" is " + row[to] + ". Round them to whole numbers.");
                }
                row[to] = row[to] >= Integer.MAX_VALUE ? Double.POSITIVE_INFINITY : row[to];
            }
        }
        return rows;
    }
}
