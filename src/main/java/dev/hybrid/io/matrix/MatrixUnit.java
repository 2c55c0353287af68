package dev.hybrid.io.matrix;

import dev.hybrid.problem.EnumNames;
import dev.hybrid.problem.Measure;

/** The unit of a matrix that does not say. */
public enum MatrixUnit {
    S,
    MIN,
    H;

    Measure measure() {
        return this == S ? Measure.SECOND : this == H ? Measure.HOUR : Measure.MINUTE;
    }

    @Override
    public String toString() {
        return EnumNames.of(this);
    }
}
