package dev.hybrid.io.matrix;

import dev.hybrid.problem.EnumNames;
import java.math.BigDecimal;

/** The unit of a matrix that does not say. */
public enum MatrixUnit {
    S,
    MIN,
    H;

    double minutes(double time) {
        return this == S
                ? time / 60
                : this == H
                        ? BigDecimal.valueOf(time)
                                .multiply(BigDecimal.valueOf(60))
                                .doubleValue()
                        : time;
    }

    @Override
    public String toString() {
        return EnumNames.of(this);
    }
}
