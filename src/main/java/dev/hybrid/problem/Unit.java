package dev.hybrid.problem;

import java.math.BigDecimal;

/** A fixed-point unit: one tick is ten to the power of minus {@code decimals} of the user's unit. */
@Internal
public record Unit(int decimals) {
    /** Up to this many decimals are kept exactly. */
    static final int MAX_DECIMALS = 9;

    /** What is kept of a number with more decimals than that, such as an unrounded distance. */
    static final int INEXACT_DECIMALS = 6;

    /** Below this many ticks, a double identifies a decimal without doubt. */
    static final double MAX_TICKS = 1e15;

    private static final long[] POWERS = {
        1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000
    };

    /** The fewest decimals that hold the value; an infinite one needs none. */
    static int decimalsOf(double value) {
        for (int decimals = 0; decimals <= MAX_DECIMALS; decimals++) {
            if (Math.rint(value * POWERS[decimals]) / POWERS[decimals] == value) {
                return decimals;
            }
        }
        return INEXACT_DECIMALS;
    }

    /** Ticks in one of the user's units. */
    public long perUnit() {
        return POWERS[decimals];
    }

    /** Converts from the user's units; positive infinity becomes {@link Problem#UNLIMITED}. */
    long ticks(double value, String what) {
        if (value == Double.POSITIVE_INFINITY) {
            return Problem.UNLIMITED;
        }
        if (Math.abs(value) * perUnit() >= MAX_TICKS) {
            throw new InputException(what + " is " + value + ", which would overflow: with " + decimals
                    + " decimals it passes 15 digits. Use a larger unit or fewer decimals.");
        }
        return Math.round(value * perUnit());
    }

    /** Converts to the user's units, without trailing zeros after the point. */
    public BigDecimal value(long ticks) {
        BigDecimal value = BigDecimal.valueOf(ticks, decimals).stripTrailingZeros();
        return value.scale() < 0 ? value.setScale(0) : value;
    }

    public String format(long ticks) {
        return value(ticks).toPlainString();
    }
}
