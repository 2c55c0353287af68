package dev.hybrid.problem;

/**
 * How coordinates become travel times.
 *
 * @param scale a factor on each distance, before rounding
 * @param torus the side of the square, for {@link Metric#TOROIDAL}
 */
@Internal
public record Geometry(Metric metric, Rounding rounding, double scale, double torus) {
    public Geometry(Metric metric, Rounding rounding) {
        this(metric, rounding, 1, 0);
    }

    Geometry rounded(Rounding other) {
        return new Geometry(metric, other, scale, torus);
    }
}
