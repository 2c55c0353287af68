package dev.hybrid.report;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** Numbers for people. It avoids {@code String.format}, whose first call costs tens of milliseconds. */
public final class NumberText {
    private NumberText() {}

    public static String number(@Nullable BigDecimal value) {
        return value == null ? "-" : value.toPlainString();
    }

    public static String seconds(double seconds) {
        return BigDecimal.valueOf(Math.round(100 * seconds), 2) + " s";
    }

    /** Rounds up, so that only a closed gap reads as zero. */
    public static String percent(@Nullable Double fraction) {
        return fraction == null ? "-" : BigDecimal.valueOf((long) Math.ceil(10_000 * fraction), 2) + "%";
    }

    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    public static String right(String text, int width) {
        return " ".repeat(Math.max(0, width - text.length())) + text;
    }

    public static String number(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** Rounded to so many significant digits. */
    public static String rounded(double value, int digits) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }
}
