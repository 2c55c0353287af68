package dev.hybrid.problem;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** By how much each leg may run late: a share of its time, or its entry in a matrix. */
final class Delays {
    private final @Nullable Travel matrix;
    private final double factor;
    private final long numerator;
    private final long denominator;

    Delays(double factor, @Nullable Travel matrix) {
        this.matrix = matrix;
        this.factor = factor;
        Unit unit = new Precision().add(factor).unit();
        numerator = unit.down(factor, "The delay factor");
        denominator = unit.perUnit();
    }

    /** What a tick must hold for the delays to be exact. */
    Precision precision(Precision travel) {
        return matrix != null ? matrix.precision() : travel.times(new Precision().add(factor));
    }

    /** The same delays, counted in this unit. */
    Delays in(Unit unit, boolean down) {
        return matrix == null ? this : new Delays(factor, matrix.in(unit, down));
    }

    /** The delay in ticks. One that falls between two ticks is rounded down, so that no true plan is lost. */
    long between(int from, int to, long travel) {
        if (matrix != null) {
            return matrix.between(from, to);
        }
        if (Math.multiplyHigh(travel, numerator) == 0 && travel * numerator >= 0) {
            return travel * numerator / denominator;
        }
        return BigInteger.valueOf(travel)
                .multiply(BigInteger.valueOf(numerator))
                .divide(BigInteger.valueOf(denominator))
                .longValue();
    }

    /** The most ticks by which the delay falls short on a leg of this time, if that may be a tick short itself. */
    long error(long travel) {
        double lost = Math.max(0, factor - (double) numerator / (double) denominator);
        return matrix != null ? 1 : 1 + (long) Math.ceil(factor + lost * (double) travel);
    }

    /** No delay is longer, in the user's units. */
    double ceiling(double longestTravel) {
        return matrix != null ? matrix.ceiling() : longestTravel * factor;
    }

    void describe(Digest digest) {
        if (matrix != null) {
            matrix.describe(digest.add("delays"));
        }
    }
}
