package dev.hybrid.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Numbers and tables for people. It avoids {@code String.format}, whose first call costs tens of milliseconds. */
final class Text {
    private Text() {}

    static String number(@Nullable BigDecimal value) {
        return value == null ? "-" : value.toPlainString();
    }

    static String seconds(double seconds) {
        return BigDecimal.valueOf(Math.round(100 * seconds), 2) + " s";
    }

    /** Rounds up, so that only a closed gap reads as zero. */
    static String percent(@Nullable Double fraction) {
        return fraction == null ? "-" : BigDecimal.valueOf((long) Math.ceil(10_000 * fraction), 2) + "%";
    }

    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    static String right(String text, int width) {
        return " ".repeat(Math.max(0, width - text.length())) + text;
    }

    /** Lines up the rows. Each letter of {@code alignment} is l or r, for one column. */
    static List<String> table(String alignment, List<List<String>> rows) {
        int[] widths = new int[alignment.length()];
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                boolean left = alignment.charAt(column) == 'l';
                line.append("  ").append(left ? row.get(column) : padding).append(left ? padding : row.get(column));
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }
}
