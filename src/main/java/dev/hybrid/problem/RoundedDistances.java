package dev.hybrid.problem;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Rounds Euclidean distances as the coordinates' decimals demand: from 1.2 to 2.2 is 1, though doubles make it a little
 * more. Doubles decide nearly every pair. Integers decide those that lie too near a boundary between two results.
 *
 * <p>A <i>step</i> is one unit of the rounding's last decimal place.
 */
final class RoundedDistances {
    private static final int AXES = CoordinateTravel.AXES;

    /** A distance in doubles errs by less than a third of this share of the largest coordinate. */
    private static final double RELATIVE_ERROR = 1e-14;

    /** No coordinate on the grid is larger, so a double holds it exactly and {@link #onGrid} cannot overflow. */
    private static final double GRID_LIMIT = 1e14;

    /** Every decimal of so many digits comes back from its double. */
    private static final int SAFE_DIGITS = 15;

    /** The scaled coordinates as whole numbers, in a unit of which an even number makes a step. */
    private static final class Grid {
        final long[] points;
        final long step;

        Grid(long[] points, long step) {
            this.points = points;
            this.step = step;
        }
    }

    private final double[] points;
    private final Rounding rounding;
    private final double scale;
    private final double stepsPerUnit;

    /** What a distance gains before it is cut to whole steps. */
    private final double shift;

    /** Within so many steps of a boundary, doubles may be on its wrong side. */
    private final double margin;

    /** Null if the coordinates have too many digits. */
    private final @Nullable Grid grid;

    /** Filled on demand. Threads that race for an entry write equal values. */
    private final @Nullable BigDecimal[] decimals;

    RoundedDistances(double[] points, Rounding rounding, double scale) {
        this.points = points;
        this.rounding = rounding;
        this.scale = scale;
        stepsPerUnit = scale * Math.pow(10, rounding.decimals());
        shift = rounding == Rounding.NEAREST ? 0.5 : 0;
        double largest = Arrays.stream(points).map(Math::abs).max().orElse(0);
        margin = RELATIVE_ERROR * (largest * stepsPerUnit + 1);
        grid = scale == Math.rint(scale) ? coarsestGrid(largest) : null;
        decimals = new BigDecimal[grid == null ? points.length : 0];
    }

    private @Nullable Grid coarsestGrid(double largest) {
        for (long step = 10; ; step *= 10) {
            double perUnit = (double) step * Math.pow(10, rounding.decimals());
            if (!(Math.max(1, largest * scale) * perUnit <= GRID_LIMIT)) {
                return null;
            }
            if (Arrays.stream(points).allMatch(value -> Math.rint(value * perUnit) / perUnit == value)) {
                return new Grid(
                        Arrays.stream(points)
                                .mapToLong(value -> Math.round(value * perUnit) * (long) scale)
                                .toArray(),
                        step);
            }
        }
    }

    /** The rounded distance in steps, between the points that start at offsets {@code a} and {@code b}. */
    long steps(int a, int b) {
        double steps = Metric.EUCLIDEAN.distance(points, a, b, 0) * stepsPerUnit + shift;
        double boundary = Math.rint(steps);
        if (Math.abs(steps - boundary) > margin) {
            return (long) steps + (rounding == Rounding.CEIL ? 1 : 0);
        }
        return grid == null ? inDecimals(a, b) : onGrid(grid, a, b, (long) boundary);
    }

    /**
     * Compares the squares of the distance and the boundary. Each may wrap around, but they are so near each other that
     * their difference fits a long, and so comes out right.
     */
    private long onGrid(Grid grid, int a, int b, long boundary) {
        long length = boundary * grid.step - (rounding == Rounding.NEAREST ? grid.step / 2 : 0);
        long excess = -length * length;
        for (int axis = 0; axis < AXES; axis++) {
            long gap = grid.points[a + axis] - grid.points[b + axis];
            excess += gap * gap;
        }
        if (rounding == Rounding.CEIL) {
            return excess > 0 ? boundary + 1 : boundary;
        }
        return excess < 0 ? boundary - 1 : boundary;
    }

    /** Counts the whole half steps in the distance, by an integer square root. */
    private long inDecimals(int a, int b) {
        BigDecimal square = BigDecimal.ZERO;
        for (int axis = 0; axis < AXES; axis++) {
            if (points[a + axis] != points[b + axis]) {
                BigDecimal gap = coordinate(a + axis).subtract(coordinate(b + axis));
                square = square.add(gap.multiply(gap));
            }
        }
        BigInteger root = square.toBigInteger().sqrt();
        long halves = root.longValue();
        if (rounding == Rounding.CEIL) {
            boolean whole = square.compareTo(new BigDecimal(root.multiply(root))) == 0;
            return (halves + (whole ? 1 : 2)) / 2;
        }
        return (halves + (rounding == Rounding.NEAREST ? 1 : 0)) / 2;
    }

    /** In half steps. */
    private BigDecimal coordinate(int at) {
        BigDecimal known = decimals[at];
        if (known == null) {
            known = typed(points[at]).multiply(typed(2 * scale)).scaleByPowerOfTen(rounding.decimals());
            decimals[at] = known;
        }
        return known;
    }

    /** The shortest decimal that reads as this double. */
    private static BigDecimal typed(double value) {
        BigDecimal exact = new BigDecimal(value);
        for (int digits = SAFE_DIGITS; ; digits++) {
            BigDecimal decimal = exact.round(new MathContext(digits));
            if (decimal.doubleValue() == value) {
                return decimal.stripTrailingZeros();
            }
        }
    }
}
