package dev.hybrid.exact.dp;

import java.util.function.BooleanSupplier;

/** Shor's r-algorithm: subgradient ascent that stretches space along the differences of successive subgradients. */
final class ShorAscent {
    /** A concave function. */
    interface Function {
        /** Returns the value at the point, and writes a subgradient there. */
        double at(double[] point, double[] slope);
    }

    private static final double DILATION = 3;

    /** The step grows when a line search takes this many steps, and shrinks when it takes one. */
    private static final int LONG_SEARCH = 3;

    private static final double GROWTH = 1.2;
    private static final double SHRINKAGE = 0.9;

    private final Function function;
    private final int size;
    private final double[][] basis;
    private final double[] point;
    private final double[] best;
    private double[] slope;
    private double bestValue;
    private double step;

    /** Starts at the origin. */
    ShorAscent(Function function, int size, double firstStep) {
        this.function = function;
        this.size = size;
        basis = new double[size][size];
        for (int axis = 0; axis < size; axis++) {
            basis[axis][axis] = 1;
        }
        point = new double[size];
        best = new double[size];
        slope = new double[size];
        bestValue = function.at(point, slope);
        step = firstStep;
    }

    /** Goes on for about this many evaluations, or until a subgradient vanishes. */
    void run(int evaluations, BooleanSupplier proceed) {
        for (int used = 0; used < evaluations && proceed.getAsBoolean(); ) {
            double[] stretched = intoSpace(slope);
            if (!normalise(stretched)) {
                return;
            }
            double[] direction = outOfSpace(stretched);
            double[] next = new double[size];
            int steps = 0;
            do {
                add(point, step, direction);
                double value = function.at(point, next);
                if (value > bestValue) {
                    bestValue = value;
                    System.arraycopy(point, 0, best, 0, size);
                }
                step *= ++steps % LONG_SEARCH == 0 ? GROWTH : 1;
            } while (++used < evaluations && dot(direction, next) > 0);
            step *= steps == 1 ? SHRINKAGE : 1;
            add(slope, -1, next);
            dilate(intoSpace(slope));
            slope = next;
        }
    }

    double[] best() {
        return best.clone();
    }

    double bestValue() {
        return bestValue;
    }

    private void dilate(double[] axis) {
        if (normalise(axis)) {
            for (double[] row : basis) {
                add(row, (1 / DILATION - 1) * dot(row, axis), axis);
            }
        }
    }

    private double[] intoSpace(double[] vector) {
        double[] image = new double[size];
        for (int row = 0; row < size; row++) {
            if (vector[row] != 0) {
                add(image, vector[row], basis[row]);
            }
        }
        return image;
    }

    private double[] outOfSpace(double[] vector) {
        double[] image = new double[size];
        for (int row = 0; row < size; row++) {
            image[row] = dot(basis[row], vector);
        }
        return image;
    }

    private static boolean normalise(double[] vector) {
        double length = Math.sqrt(dot(vector, vector));
        for (int axis = 0; axis < vector.length; axis++) {
            vector[axis] /= length;
        }
        return length > 1e-100;
    }

    private static void add(double[] to, double factor, double[] vector) {
        for (int axis = 0; axis < to.length; axis++) {
            to[axis] += factor * vector[axis];
        }
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int axis = 0; axis < a.length; axis++) {
            sum += a[axis] * b[axis];
        }
        return sum;
    }
}
