package dev.hybrid.io.matrix;

import dev.hybrid.io.text.NumberParser;
import dev.hybrid.problem.InputException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;

/** What the entries of a matrix stand for. */
final class MatrixEntries {
    private static final Set<String> NO_ROAD = Set.of("inf", "+inf", "infinity", "null", "none", "nan", "∞");

    /** The largest values of the usual number types, and OSRM's own in tenths of a second. */
    private static final double[] LARGEST = {Integer.MAX_VALUE / 10.0, 0x1p31 - 1, 0x1p32 - 1, 0x1p53 - 1};

    /** A number stands for no road if it is at least this large, and this many times any other. */
    private static final double HUGE = 99_999;

    private static final double HUGE_FACTOR = 100;

    private MatrixEntries() {}

    static double parse(String cell, NumberParser numerals) {
        if (cell.isEmpty()) {
            throw new InputException("an entry is empty. Give the time, or inf where there is no road.");
        }
        if (!Character.isDigit(cell.charAt(0)) && NO_ROAD.contains(cell.toLowerCase(Locale.ROOT))) {
            return Double.POSITIVE_INFINITY;
        }
        return checked(numerals.parse(cell, "an entry", false));
    }

    static double checked(double time) {
        if (time < 0 && time != -1) {
            throw new InputException(
                    "an entry is negative. Give a time of 0 or more, or inf or -1 where there is no road.");
        }
        return time < 0 ? Double.POSITIVE_INFINITY : time;
    }

    static boolean isNoRoad(double time) {
        return time >= LARGEST[0] && (time >= 0x1p63 || Arrays.binarySearch(LARGEST, time) >= 0);
    }

    /** A round number that dwarfs all others, such as 999999 or 1e9; infinite if there is none. */
    static double standIn(double[][] rows) {
        double largest = 0;
        double next = 0;
        for (int from = 0; from < rows.length; from++) {
            for (int to = 0; to < rows.length; to++) {
                double time = rows[from][to];
                if (time > next && time != largest && from != to && !isNoRoad(time)) {
                    next = Math.min(time, largest);
                    largest = Math.max(time, largest);
                }
            }
        }
        boolean round =
                BigDecimal.valueOf(largest).stripTrailingZeros().toPlainString().matches("9+(\\.9+)?|10+");
        return round && next > 0 && largest >= Math.max(HUGE, HUGE_FACTOR * next) ? largest : Double.POSITIVE_INFINITY;
    }

    /** The rows and the columns at these places. */
    static double[][] select(double[][] rows, int[] places) {
        return Arrays.stream(places)
                .mapToObj(from ->
                        Arrays.stream(places).mapToDouble(to -> rows[from][to]).toArray())
                .toArray(double[][]::new);
    }
}
