package dev.hybrid.problem;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** By how much each leg may run late: a share of its time, or its entry in a matrix. */
final class Delays {
    private final @Nullable Travel matrix;
    private final int factorDecimals;
    private final long factorTicks;

    Delays(double factor, @Nullable Travel matrix) {
        this.matrix = matrix;
        factorDecimals = Unit.decimalsOf(factor);
        factorTicks = new Unit(factorDecimals).ticks(factor, "The delay factor");
    }

    /** The decimals in which the delays are exact, as far as a unit can have them. */
    int decimals(int travelDecimals) {
        return matrix != null ? matrix.decimals() : Math.min(Unit.MAX_DECIMALS, travelDecimals + factorDecimals);
    }

    /** The delay in ticks of this unit. One that falls between two ticks is rounded up, to the safe side. */
    long between(int from, int to, long travel, Unit unit) {
        if (matrix != null) {
            return matrix.between(from, to) * new Unit(unit.decimals() - matrix.decimals()).perUnit();
        }
        if (Math.multiplyHigh(travel, factorTicks) == 0 && travel * factorTicks >= 0) {
            return -Math.floorDiv(-travel * factorTicks, new Unit(factorDecimals).perUnit());
        }
        BigDecimal delay = BigDecimal.valueOf(factorTicks, factorDecimals).multiply(BigDecimal.valueOf(travel));
        return delay.setScale(0, RoundingMode.CEILING).longValue();
    }

    /** No delay is longer, in the user's units. */
    double ceiling(double longestTravel) {
        return matrix != null
                ? matrix.ceiling()
                : longestTravel * (double) factorTicks / (double) new Unit(factorDecimals).perUnit();
    }

    void describe(Digest digest) {
        if (matrix != null) {
            matrix.describe(digest.add("delays"));
        }
    }
}
