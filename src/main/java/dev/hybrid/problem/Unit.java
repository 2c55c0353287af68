package dev.hybrid.problem;

import dev.hybrid.model.ProblemData;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * A fixed-point unit.
 *
 * @param perUnit the ticks in one of the user's units
 */
@Internal
public record Unit(long perUnit) {
    /** Below this many ticks, a double identifies a tick without doubt. */
    static final double MAX_TICKS = 1e15;

    /**
     * A value this close to a tick counts as that tick in both directions. All legs of a route together move by less
     * than one tick, so a sum that keeps a limit still keeps it.
     */
    static final double SNAP = 1e-5;

    /** The relative error of a number that was read, divided and scaled in double arithmetic. */
    private static final double NOISE = 4.5e-16;

    private static final int PRINTED_DECIMALS = 9;

    static Unit ofDecimals(int decimals) {
        return new Unit(BigDecimal.TEN.pow(decimals).longValueExact());
    }

    /** Whether a count of ticks is whole, as far as a double can tell. */
    static boolean isWhole(double ticks) {
        return Math.abs(ticks - Math.rint(ticks)) <= NOISE * ticks;
    }

    /** The nearest tick. Here and below, positive infinity becomes {@link Problem#UNLIMITED}. */
    long nearest(double value, String what) {
        if (value == Double.POSITIVE_INFINITY) {
            return ProblemData.UNLIMITED;
        }
        if (Math.abs(value) * perUnit >= MAX_TICKS) {
            throw new InputException(what + " is " + value + ", which would overflow: in steps of " + format(1)
                    + " it passes 15 digits. Use a larger unit or fewer decimals.");
        }
        return Math.round(value * perUnit);
    }

    /** For what a plan uses up: never more than the value. */
    long down(double value, String what) {
        long nearest = nearest(value, what);
        return nearest - value * perUnit > SNAP && !isWhole(value * perUnit) ? nearest - 1 : nearest;
    }

    /** For a limit: never less than the value. */
    long up(double value, String what) {
        long nearest = nearest(value, what);
        return nearest < ProblemData.UNLIMITED && value * perUnit - nearest > SNAP && !isWhole(value * perUnit)
                ? nearest + 1
                : nearest;
    }

    /** Converts to the user's units, without trailing zeros. A recurring decimal keeps enough to name its tick. */
    public BigDecimal value(long ticks) {
        BigDecimal divisor = BigDecimal.valueOf(perUnit);
        int places = Math.max(PRINTED_DECIMALS, divisor.precision() + 2);
        BigDecimal value = BigDecimal.valueOf(ticks);
        if (perUnit == 1) {
            return value;
        }
        value = value.divide(divisor, places, RoundingMode.HALF_EVEN).stripTrailingZeros();
        return value.scale() < 0 ? value.setScale(0) : value;
    }

    /** The inverse of {@link #value}. Any other number is rounded, and kept within the limit of all ticks. */
    public long ticks(BigDecimal value, RoundingMode rounding) {
        if (Math.abs(value.doubleValue()) * perUnit >= ProblemData.UNLIMITED) {
            return value.signum() * ProblemData.UNLIMITED;
        }
        // A tiny value with a huge exponent would take for ever to round.
        BigDecimal tame = value.doubleValue() == 0 ? BigDecimal.valueOf(value.signum(), 30) : value;
        BigDecimal scaled = tame.multiply(BigDecimal.valueOf(perUnit));
        long nearest = scaled.setScale(0, RoundingMode.HALF_EVEN).longValue();
        return value(nearest).compareTo(tame) == 0
                ? nearest
                : scaled.setScale(0, rounding).longValue();
    }

    public String format(long ticks) {
        return value(ticks).toPlainString();
    }
}
