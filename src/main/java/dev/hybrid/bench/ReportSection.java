package dev.hybrid.bench;

import dev.hybrid.report.Chart;
import dev.hybrid.report.NumberText;
import dev.hybrid.report.TextTable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/**
 * One part of a campaign's report.
 *
 * @param name that of its CSV file
 */
public record ReportSection(String name, String heading, String explanation, TextTable table, List<Chart> charts) {
    /** Four significant digits, or a dash for a value that does not exist. */
    static String figure(double value) {
        return Double.isFinite(value) ? NumberText.rounded(value, 4) : "-";
    }

    static String fixed(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).setScale(3, RoundingMode.HALF_UP).toPlainString()
                : "-";
    }
}
