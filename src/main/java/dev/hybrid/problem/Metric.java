package dev.hybrid.problem;

/**
 * A rule for the distance between two points, before rounding. The definitions are those of TSPLIB (Reinelt 1991) and
 * LKH-3 (Helsgaun). Trigonometry is {@link StrictMath}'s, so that a certificate replays alike on every machine.
 */
@Internal
public enum Metric {
    EUCLIDEAN,
    MANHATTAN,
    MAXIMUM,
    /** Euclidean, in a square whose opposite sides meet. */
    TOROIDAL,
    /** Euclidean, divided by the root of ten. */
    ATT,
    /** Kilometres on a sphere, from degrees and minutes written as DDD.MM. */
    GEO,
    /** Metres on a sphere, from decimal degrees. */
    GEOM,
    /** Kilometres on an ellipsoid, from DDD.MM. */
    GEO_MEEUS,
    /** Metres on an ellipsoid, from decimal degrees. */
    GEOM_MEEUS,
    /** Kilometres on a sphere of the Earth's mean radius, from decimal degrees. */
    GREAT_CIRCLE,
    /** Positioning time of a diffractometer with three equal motors. */
    XRAY1,
    /** The same with motors of different speeds. */
    XRAY2;

    private static final double MEAN_RADIUS_KM = 6371.0088;
    private static final double SPHERE_KM = 6378.388;
    private static final double ELLIPSOID_KM = 6378.137;
    private static final double FLATTENING = 1 / 298.257;

    /** TSPLIB's published distances depend on this short value. */
    private static final double TSPLIB_PI = 3.141592;

    public boolean isGeographic() {
        return this == GEO || this == GEOM || this == GEO_MEEUS || this == GEOM_MEEUS || this == GREAT_CIRCLE;
    }

    /** A latitude or longitude in decimal degrees, whichever way this rule writes it. */
    public double degrees(double coordinate) {
        return this == GEO || this == GEO_MEEUS
                ? (long) coordinate + 5 * (coordinate - (long) coordinate) / 3
                : coordinate;
    }

    /** The kilometres along a great circle between two positions, each a latitude and a longitude in degrees. */
    public static double kilometres(double[] from, double[] to) {
        return MEAN_RADIUS_KM
                * haversineAngle(
                        Math.toRadians(from[0] + to[0]),
                        Math.toRadians(from[0] - to[0]),
                        Math.toRadians(from[1] - to[1]));
    }

    /** Converts a coordinate to what {@link #distance} takes: radians for the geographic metrics. */
    double prepare(double coordinate) {
        double degrees = degrees(coordinate);
        return switch (this) {
            case GEO -> TSPLIB_PI * degrees / 180;
            case GEO_MEEUS -> Math.PI * degrees / 180;
            case GEOM, GEOM_MEEUS, GREAT_CIRCLE -> Math.PI * (coordinate / 180);
            default -> coordinate;
        };
    }

    /** The distance between the prepared points that start at offsets {@code a} and {@code b}. */
    double distance(double[] points, int a, int b, double torus) {
        double dx = Math.abs(points[a] - points[b]);
        double dy = Math.abs(points[a + 1] - points[b + 1]);
        double dz = Math.abs(points[a + 2] - points[b + 2]);
        return this == EUCLIDEAN ? norm(dx, dy, dz) : other(points[a] + points[b], dx, dy, dz, torus);
    }

    private double other(double latitudeSum, double dx, double dy, double dz, double torus) {
        return switch (this) {
            case EUCLIDEAN -> norm(dx, dy, dz);
            case MANHATTAN -> dx + dy + dz;
            case MAXIMUM -> Math.max(dx, Math.max(dy, dz));
            case TOROIDAL -> norm(wrap(dx, torus), wrap(dy, torus), wrap(dz, torus));
            case ATT -> Math.sqrt((dx * dx + dy * dy) / 10);
            case GEO -> SPHERE_KM * cosineAngle(latitudeSum, dx, dy) + 1;
            case GEOM -> 1000 * SPHERE_KM * haversineAngle(latitudeSum, dx, dy) + 1;
            case GREAT_CIRCLE -> MEAN_RADIUS_KM * haversineAngle(latitudeSum, dx, dy);
            case GEO_MEEUS -> meeus(latitudeSum, dx, dy);
            case GEOM_MEEUS -> 1000 * meeus(latitudeSum, dx, dy);
            case XRAY1 -> 100 * Math.max(wrap(dx, 360), Math.max(dy, dz));
            case XRAY2 -> 100 * Math.max(wrap(dx, 360) / 1.25, Math.max(dy / 1.5, dz / 1.15));
        };
    }

    /** No two points within a box of this side, counted along all axes together, are farther apart. */
    double ceiling(double extent) {
        return switch (this) {
            case GEO, GEO_MEEUS -> 21_000;
            case GEOM, GEOM_MEEUS -> 21_000_000;
            case GREAT_CIRCLE -> MEAN_RADIUS_KM * Math.min(Math.PI, extent);
            case XRAY1, XRAY2 -> 100 * extent;
            default -> extent;
        };
    }

    private static double norm(double dx, double dy, double dz) {
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }

    private static double wrap(double difference, double period) {
        return Math.min(difference, Math.abs(period - difference));
    }

    private static double cosineAngle(double latitudeSum, double latitudeGap, double longitudeGap) {
        double q = StrictMath.cos(longitudeGap);
        double cosine = 0.5 * ((1 + q) * StrictMath.cos(latitudeGap) - (1 - q) * StrictMath.cos(latitudeSum));
        return StrictMath.acos(Math.max(-1, Math.min(1, cosine)));
    }

    private static double haversineAngle(double latitudeSum, double latitudeGap, double longitudeGap) {
        double across = halfSineSquared(longitudeGap);
        double haversine = halfSineSquared(latitudeGap) * (1 - across) + (1 - halfSineSquared(latitudeSum)) * across;
        return 2 * StrictMath.asin(Math.sqrt(Math.min(1, haversine)));
    }

    /** Andoyer's correction for the flattening, as in Meeus, Astronomical Algorithms. */
    private static double meeus(double latitudeSum, double latitudeGap, double longitudeGap) {
        double angle = haversineAngle(latitudeSum, latitudeGap, longitudeGap);
        double near = halfSineSquared(angle);
        if (near == 0 || near == 1) {
            return ELLIPSOID_KM * angle;
        }
        double mean = halfSineSquared(latitudeSum);
        double gap = halfSineSquared(latitudeGap);
        double ratio = 3 * StrictMath.sin(angle) / angle;
        double correction =
                (ratio - 1) / (2 * (1 - near)) * mean * (1 - gap) - (ratio + 1) / (2 * near) * (1 - mean) * gap;
        return ELLIPSOID_KM * angle * (1 + FLATTENING * correction);
    }

    private static double halfSineSquared(double angle) {
        double sine = StrictMath.sin(angle / 2);
        return sine * sine;
    }
}
