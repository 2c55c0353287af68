package dev.hybrid.problem;

/**
 * How coordinates become travel times.
 *
 * @param scale a factor on each distance, before rounding
 * @param torus the side of the square, for {@link Metric#TOROIDAL}
 * @param inDoubles whether the format defines its rounding on the distance as doubles compute it. Otherwise a
 *     Euclidean distance is rounded exactly.
 */
@Internal
public record Geometry(Metric metric, Rounding rounding, double scale, double torus, boolean inDoubles) {
    public Geometry(Metric metric, Rounding rounding, double scale, double torus) {
        this(metric, rounding, scale, torus, false);
    }

    public Geometry(Metric metric, Rounding rounding) {
        this(metric, rounding, 1, 0);
    }

    Geometry rounded(Rounding other) {
        return other == rounding ? this : new Geometry(metric, other, scale, torus);
    }

    boolean roundsExactly() {
        return metric == Metric.EUCLIDEAN && rounding != Rounding.NONE && !inDoubles;
    }
}
