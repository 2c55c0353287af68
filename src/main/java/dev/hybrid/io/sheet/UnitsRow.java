package dev.hybrid.io.sheet;

import dev.hybrid.io.text.CsvTable;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a row of units below a header. */
final class UnitsRow {
    private static final Pattern UNIT = Pattern.compile("(?iu)[(\\[]?(|-|°|deg\\w*|decimal degrees|dd|wgs"
            + " ?84|h+:mm(:ss)?|time|h|hrs?|hours?|mins?|minutes?|s|secs?|seconds?|kg"
            + "|t|l|lbs?|m|km|mi|m3|m³|pallets|pcs|units?|text|€|\\$|eur|usd)[)\\]]?");

    private UnitsRow() {}

    /** The headings, with the units of a row of them below, which is then removed. */
    static List<String> headings(CsvTable.Header header, List<CsvTable.Row> rows, Consumer<String> remarks) {
        List<String> headings = header.row().cells();
        if (rows.size() < 2
                || rows.get(0).cells().size() < 2
                || !IntStream.range(0, rows.get(0).cells().size())
                        .allMatch(column ->
                                UNIT.matcher(unit(header, rows.get(0), column)).matches())) {
            return headings;
        }
        CsvTable.Row units = rows.remove(0);
        remarks.accept("The row below the header was read as its units.");
        return IntStream.range(0, headings.size())
                .mapToObj(column -> headings.get(column)
                        + (Headings.key(unit(header, units, column).replaceAll("[()\\[\\]]", ""))
                                        .isEmpty()
                                ? ""
                                : " (" + unit(header, units, column).replaceAll("[()\\[\\]]", "") + ")"))
                .toList();
    }

    /** A heading that is merged over both rows has no unit. */
    private static String unit(CsvTable.Header header, CsvTable.Row units, int column) {
        return header.table().file.origin() != null
                        && units.cell(column).equals(header.row().cell(column))
                ? ""
                : units.cell(column);
    }
}
