package dev.hybrid.problem;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Travel times, delays, distances or tolls as they were read, with the unit that their file names, if any. */
final class TimeMatrix {
    private final @Nullable NamedUnit named;
    private double[][] rows;

    /** The unit that the rows are in now. */
    private @Nullable Measure unit;

    /** A number that means no road; infinite if there is none. */
    private final double standIn;

    TimeMatrix(double[][] rows, @Nullable NamedUnit named, double standIn) {
        this.rows = rows;
        this.named = named;
        this.standIn = standIn;
        unit = named == null ? null : named.measure();
    }

    @Nullable
    NamedUnit named() {
        return named;
    }

    /** The times in the problem's unit, which is null if it has none. */
    Travel in(@Nullable Measure target, List<Stop> stops, Consumer<String> warnings) {
        if (unit != null && target != null && unit != target) {
            convert(unit, target);
        }
        if (named == null || named.measure() == unit || Double.isInfinite(standIn)) {
            return new MatrixTravel(stops, rows, standIn);
        }
        warnings.accept("The matrix has "
                + BigDecimal.valueOf(standIn).stripTrailingZeros().toPlainString()
                + ", which is read as no road. Where there is one, give its time.");
        return new MatrixTravel(stops, rows, Double.POSITIVE_INFINITY);
    }

    /** Row by row, so that a large matrix is never held twice, and a problem that was built keeps its own rows. */
    private void convert(Measure from, Measure to) {
        double divisor = to.convert(1, from);
        rows = rows.clone();
        Arrays.setAll(
                rows,
                row -> Arrays.stream(rows[row])
                        .map(time -> time == standIn
                                ? Double.POSITIVE_INFINITY
                                : divisor > 1 ? time / divisor : from.convert(time, to))
                        .toArray());
        unit = to;
    }
}
