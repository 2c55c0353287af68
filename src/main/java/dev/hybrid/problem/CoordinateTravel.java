package dev.hybrid.problem;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Travel times computed from coordinates on demand, so that memory grows only linearly. */
final class CoordinateTravel implements Travel {
    static final int AXES = 3;

    private final Geometry geometry;
    private final double[] points;

    /** The ticks in one step of the rounding, or in one unit if there is no rounding. */
    private final long ticks;

    private final double bias;

    /** Null unless the geometry {@link Geometry#roundsExactly}. */
    private final @Nullable RoundedDistances rounded;

    CoordinateTravel(List<Stop> stops, Geometry geometry) {
        this(points(stops, geometry), geometry);
    }

    private CoordinateTravel(double[] points, Geometry geometry) {
        this.geometry = geometry;
        this.points = points;
        rounded = geometry.roundsExactly() ? new RoundedDistances(points, geometry.rounding(), geometry.scale()) : null;
        ticks = 1;
        bias = 0.5;
    }

    private CoordinateTravel(CoordinateTravel other, long ticks, double bias) {
        geometry = other.geometry;
        points = other.points;
        rounded = other.rounded;
        this.ticks = ticks;
        this.bias = bias;
    }

    /** Whether the stop has a position that this geometry can measure. */
    static boolean places(Stop stop, Geometry geometry) {
        double[] position = stop.position();
        return position.length > 0
                && (geometry.metric() != Metric.GREAT_CIRCLE
                        || (Math.abs(position[0]) <= 90 && Math.abs(position[1]) <= 360));
    }

    private static double[] points(List<Stop> stops, Geometry geometry) {
        double[] points = new double[AXES * stops.size()];
        for (int stop = 0; stop < stops.size(); stop++) {
            double[] position = stops.get(stop).position();
            if (position.length == 0) {
                throw new InputException(stops.get(stop) + " has no coordinates. Give it some, or give a matrix.");
            }
            if (!places(stops.get(stop), geometry)) {
                throw new InputException(stops.get(stop)
                        + " is not on the globe. Give the latitude, from -90 to 90, and then the longitude.");
            }
            for (int axis = 0; axis < position.length; axis++) {
                points[AXES * stop + axis] = geometry.metric().prepare(position[axis]);
            }
        }
        return points;
    }

    @Override
    public Precision precision() {
        return geometry.rounding() == Rounding.NONE
                ? Precision.irrational()
                : Precision.ofDecimals(geometry.rounding().decimals());
    }

    @Override
    public Travel in(Unit unit, boolean down) {
        long step = Unit.ofDecimals(geometry.rounding().decimals()).perUnit();
        return new CoordinateTravel(this, unit.perUnit() / step, down ? Unit.SNAP : 0.5);
    }

    @Override
    public Travel paced(double factor) {
        return new CoordinateTravel(
                points,
                new Geometry(geometry.metric(), geometry.rounding(), geometry.scale() * factor, geometry.torus()));
    }

    @Override
    public long between(int from, int to) {
        return rounded == null
                ? geometry.rounding().apply(distance(from, to), ticks, bias)
                : ticks * rounded.steps(AXES * from, AXES * to);
    }

    @Override
    public boolean isExact(int from, int to) {
        double scaled = distance(from, to) * (double) ticks;
        return geometry.rounding() != Rounding.NONE
                || (Unit.isWhole(scaled) && Math.round(scaled) == between(from, to));
    }

    private double distance(int from, int to) {
        return geometry.scale() * geometry.metric().distance(points, AXES * from, AXES * to, geometry.torus());
    }

    @Override
    public double ceiling() {
        double extent = 0;
        for (int axis = 0; axis < AXES; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int at = axis; at < points.length; at += AXES) {
                low = Math.min(low, points[at]);
                high = Math.max(high, points[at]);
            }
            extent += high - low;
        }
        return Math.ceil(geometry.scale() * geometry.metric().ceiling(extent)) + 1;
    }

    @Override
    public boolean isSymmetric() {
        return true;
    }

    @Override
    public double[] embedding(int stop) {
        double[] point = Arrays.copyOfRange(points, AXES * stop, AXES * stop + AXES);
        if (!geometry.metric().isGeographic()) {
            return point;
        }
        double ring = StrictMath.cos(point[0]);
        return new double[] {ring * StrictMath.cos(point[1]), ring * StrictMath.sin(point[1]), StrictMath.sin(point[0])
        };
    }

    @Override
    public void describe(Digest digest) {
        digest.add(geometry.metric().name()).add(geometry.rounding().name());
        digest.add(Double.doubleToLongBits(geometry.scale())).add(Double.doubleToLongBits(geometry.torus()));
        for (double coordinate : points) {
            digest.add(Double.doubleToLongBits(coordinate + 0.0));
        }
    }
}
