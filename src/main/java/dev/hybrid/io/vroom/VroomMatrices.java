package dev.hybrid.io.vroom;

import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.Tokens;
import java.util.Arrays;

/**
 * The matrices that a request brings for its vehicles' profile.
 *
 * @param durations infinite where there is no road; empty if it brings none, like {@code distances}
 */
record VroomMatrices(double[][] durations, double[][] distances) {
    static VroomMatrices read(Json root, String profile, VroomKeys keys) {
        Json all = root.get("matrices");
        if (!all.isNull() && !root.get("matrix").isNull()) {
            keys.passOver("matrix", "As in VROOM, \"matrix\" was not used beside \"matrices\".");
        }
        if (all.isNull()) {
            return new VroomMatrices(
                    whole(
                            root.get("matrix"),
                            "matrix",
                            root.get("matrix").list().size()),
                    new double[0][]);
        }
        Json own = all.get(profile);
        keys.check(own, VroomKeys.Owner.MATRICES);
        for (String other : all.keys()) {
            if (!other.equals(profile)) {
                keys.passOver(
                        "matrices." + other,
                        "Only the matrices of the vehicles' profile " + Tokens.quote(profile) + " were used.");
            }
        }
        int size = own.get("durations").list().size();
        if (size == 0) {
            throw all.error("\"matrices\" has no \"durations\" for the profile " + Tokens.quote(profile)
                    + ". Give them, or leave \"matrices\" out.");
        }
        double[][] durations = whole(own.get("durations"), "durations", size);
        if (!own.get("costs").isNull() && !Arrays.deepEquals(durations, whole(own.get("costs"), "costs", size))) {
            throw VroomValues.refused(
                    own,
                    "costs",
                    "a matrix of costs beside the travel times",
                    "Remove it, and use the vehicles' \"per_hour\".");
        }
        return new VroomMatrices(durations, whole(own.get("distances"), "distances", size));
    }

    private static double[][] whole(Json matrix, String key, int size) {
        double[][] rows = matrix.isNull() ? new double[0][] : matrix.matrix(size, false);
        for (double[] row : rows) {
            for (int to = 0; to < size; to++) {
                if (row[to] != Math.rint(row[to])) {
                    throw matrix.error("an entry of \"" + key + "\" is " + row[to] + ". Round them to whole numbers.");
                }
                row[to] = row[to] >= Integer.MAX_VALUE ? Double.POSITIVE_INFINITY : row[to];
            }
        }
        return rows;
    }
}
