package dev.hybrid.io.benchmark;

import dev.hybrid.problem.Geometry;
import dev.hybrid.problem.Metric;
import dev.hybrid.problem.Rounding;

/** The distance functions of TSPLIB and LKH. */
enum EdgeWeightType {
    EUC_2D(Metric.EUCLIDEAN, Rounding.NEAREST, 2),
    EUC_3D(Metric.EUCLIDEAN, Rounding.NEAREST, 3),
    CEIL_2D(Metric.EUCLIDEAN, Rounding.CEIL, 2),
    CEIL_3D(Metric.EUCLIDEAN, Rounding.CEIL, 3),
    FLOOR_2D(Metric.EUCLIDEAN, Rounding.FLOOR, 2),
    FLOOR_3D(Metric.EUCLIDEAN, Rounding.FLOOR, 3),
    EXACT_2D(Metric.EUCLIDEAN, Rounding.NONE, 2),
    EXACT_3D(Metric.EUCLIDEAN, Rounding.NONE, 3),
    MAN_2D(Metric.MANHATTAN, Rounding.NEAREST, 2),
    MAN_3D(Metric.MANHATTAN, Rounding.NEAREST, 3),
    MAX_2D(Metric.MAXIMUM, Rounding.NEAREST, 2),
    MAX_3D(Metric.MAXIMUM, Rounding.NEAREST, 3),
    TOR_2D(Metric.TOROIDAL, Rounding.NEAREST, 2),
    TOR_3D(Metric.TOROIDAL, Rounding.NEAREST, 3),
    ATT(Metric.ATT, Rounding.CEIL, 2),
    GEO(Metric.GEO, Rounding.FLOOR, 2),
    GEOM(Metric.GEOM, Rounding.FLOOR, 2),
    GEO_MEEUS(Metric.GEO_MEEUS, Rounding.NEAREST, 2),
    GEOM_MEEUS(Metric.GEOM_MEEUS, Rounding.NEAREST, 2),
    XRAY1(Metric.XRAY1, Rounding.NEAREST, 3),
    XRAY2(Metric.XRAY2, Rounding.NEAREST, 3),
    /** The distances are listed; coordinates, if any, serve only for drawing. */
    EXPLICIT(Metric.EUCLIDEAN, Rounding.NONE, 2);

    private final Metric metric;
    private final Rounding rounding;
    private final int axes;

    EdgeWeightType(Metric metric, Rounding rounding, int axes) {
        this.metric = metric;
        this.rounding = rounding;
        this.axes = axes;
    }

    int axes() {
        return axes;
    }

    /** SCALE keeps decimals through a rounding. Exact and listed distances keep theirs, and so stay as typed. */
    boolean isScaled() {
        return rounding != Rounding.NONE;
    }

    Geometry geometry(double scale, double gridSize) {
        // TSPLIB defines nint on doubles, and published optima rest on the side to which it takes a half.
        return new Geometry(metric, rounding, scale, gridSize, rounding == Rounding.NEAREST);
    }
}
