package dev.hybrid.io.plan;

import dev.hybrid.problem.Measure;
import dev.hybrid.problem.Presentation;
import dev.hybrid.problem.Ways;
import dev.hybrid.result.Result;
import dev.hybrid.result.RouteDetails;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** A plan as a workbook: a summary, a sheet for each vehicle, and one for the stops left out. No cell is a formula. */
final class PlanWorkbook {
    private static final int LONGEST_TITLE = 26;
    private static final int LONGEST_CELL = 32_767;
    private static final double MINUTES_PER_DAY = 1440;

    private final Workbook workbook;
    private final Presentation shown;
    private final Set<String> titles = new HashSet<>(Set.of("history"));

    private PlanWorkbook(Workbook workbook, Presentation shown) {
        this.shown = shown;
        this.workbook = workbook;
    }

    static void write(Result result, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "hybrid", null);
        PlanWorkbook plan = new PlanWorkbook(workbook, result.problem().presentation());
        PlanRows table = new PlanRows(result);
        plan.sheet("Summary", List.of("problem", result.problem().name()), summary(result));
        for (int index = 0; index < table.routes.size(); index++) {
            String vehicle = result.vehicles().get(index);
            plan.sheet(
                    result.problem().roster().fleet().isListed() ? vehicle : "Vehicle " + vehicle,
                    table.header,
                    table.routes.get(index));
        }
        if (!table.omitted.isEmpty()) {
            plan.sheet("Left out", table.header, table.omitted);
        }
        workbook.finish();
    }

    private static List<List<@Nullable Object>> summary(Result result) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        rows.add(Arrays.asList("status", result.statusName()));
        rows.add(Arrays.asList("proof", result.proof()));
        rows.add(Arrays.asList(result.problem().objective(), result.objective()));
        rows.add(Arrays.asList("bound", result.bound()));
        rows.add(Arrays.asList("routes", result.schedule().size()));
        rows.add(Arrays.asList("left out", result.unvisited().size()));
        BigDecimal distance = RouteDetails.totalDistance(result);
        if (distance != null) {
            Measure unit = result.problem().presentation().distance();
            rows.add(Arrays.asList(unit == null ? "distance" : "distance in " + unit, distance));
        }
        result.violations().forEach(violation -> rows.add(Arrays.asList("violation", violation.message())));
        result.ignored().forEach(name -> rows.add(Arrays.asList("not used", name)));
        result.allWarnings().forEach(warning -> rows.add(Arrays.asList("warning", warning)));
        if (result.problem().presentation().ways() != null) {
            rows.add(Arrays.asList("map", Ways.CREDIT));
        }
        return rows;
    }

    private void sheet(String name, List<String> header, List<List<@Nullable Object>> rows) {
        Worksheet sheet = workbook.newWorksheet(title(name));
        for (int column = 0; column < header.size(); column++) {
            put(sheet, 0, column, header.get(column), "");
            sheet.style(0, column).bold().set();
        }
        sheet.freezePane(0, 1);
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                put(sheet, row + 1, column, rows.get(row).get(column), numberFormat(header.get(column)));
            }
        }
    }

    /** Shows a column's numbers with their unit; empty if that is not known. */
    private String numberFormat(String heading) {
        return switch (heading) {
            case "wait", "slack", "service", "lateness" -> shown.minutes() ? "0.0" + literal(" min") : "";
            case "distance", "total distance" ->
                shown.distance() == null ? "" : "0.00" + literal(" " + shown.distance());
            default -> "";
        };
    }

    private static String literal(String text) {
        return text.replaceAll("(?s).", "\\\\$0");
    }

    private void put(Worksheet sheet, int row, int column, @Nullable Object cell, String format) {
        if (cell instanceof PlanRows.Clock clock) {
            // A spreadsheet would cut the seconds off, where every other timetable rounds them.
            BigDecimal minutes = clock.minutes().setScale(0, RoundingMode.HALF_UP);
            long days = shown.daysLater(minutes);
            sheet.value(row, column, minutes.doubleValue() / MINUTES_PER_DAY);
            sheet.style(row, column)
                    .format(days == 0 ? "[hh]:mm" : "hh:mm" + literal(" +" + days + "d"))
                    .set();
        } else if (cell instanceof Number number) {
            sheet.value(row, column, number);
            if (!format.isEmpty()) {
                sheet.style(row, column).format(format).set();
            }
        } else if (cell != null && !cell.toString().isEmpty()) {
            // A spreadsheet takes _x0041_ for the code of a character.
            String text = XmlText.allowed(cell.toString()).replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
            sheet.value(row, column, text.substring(0, Math.min(text.length(), LONGEST_CELL)));
        }
    }

    /** A title has at most 31 characters, lacks a few signs, and is the only one of its letters. */
    private String title(String name) {
        String plain = XmlText.allowed(name)
                .replaceAll("[\\[\\]:*?/\\\\'\\s]|[^\\x00-\\x{ffff}]", " ")
                .strip();
        String base = plain.isEmpty() ? "Vehicle" : plain.substring(0, Math.min(plain.length(), LONGEST_TITLE));
        String title = base;
        for (int copy = 2; !titles.add(title.toLowerCase(Locale.ROOT)); copy++) {
            title = base + " " + copy;
        }
        return title;
    }
}
