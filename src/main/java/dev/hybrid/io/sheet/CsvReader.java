package dev.hybrid.io.sheet;

import dev.hybrid.io.text.CsvTable;
import dev.hybrid.io.text.NumberParser;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a sheet of stops, whose columns are found by name. */
public final class CsvReader {
    static final int MAX_COLUMNS = 500;

    /** How the remark on a sheet's columns begins. */
    public static final String COLUMNS_USED = "Columns used: ";

    static final int PREVIEWED_ROWS = 5;

    private static final Pattern TOTAL =
            Pattern.compile("(grand)?totale?s?|sum(me|a|ma)?|gesamt(summe)?|somme|totaal|razem|celkem|итого|всего");

    private final CsvTable.Header header;
    private final TextFile file;
    private final Map<String, String> named;

    private CsvReader(CsvTable.Header header, Map<String, String> named) {
        this.header = header;
        this.named = named;
        file = header.table().file;
    }

    /** A reader for the file, or null if none of its first rows names a column. The flags are those of --column. */
    public static @Nullable CsvReader of(TextFile file, List<String> flags) {
        Map<String, String> named = SheetLayout.named(flags);
        CsvTable.Header header = CsvTable.find(file, row -> StopColumns.score(row, named));
        header = header == null && !named.isEmpty()
                ? CsvTable.find(file, row -> row.cells().size())
                : header;
        header = header == null
                ? CsvTable.find(
                        file,
                        row -> row.cells().size() > 1 && StopColumns.isPlaced(row)
                                ? row.cells().size()
                                : 0)
                : header;
        return header == null ? null : new CsvReader(header, named);
    }

    /** Whether the file is a plan that was written here. */
    public static boolean isPlan(TextFile file) {
        CsvReader reader = of(file, List.of());
        return reader != null && reader.isPlan();
    }

    public boolean isPlan() {
        return arePlanHeadings(header.row().cells());
    }

    /** Whether these are the headings of a plan that was written here. */
    public static boolean arePlanHeadings(List<String> headings) {
        return headings.containsAll(List.of("route", "position", "id", "arrival"));
    }

    /** Whether the header is so plainly one that the file is no other format. */
    public boolean isCertain() {
        return !named.isEmpty() || StopColumns.score(header.row(), named) > 1;
    }

    /** Higher for a sheet that is more likely the one with the stops. */
    public int likelihood() {
        return StopColumns.score(header.row(), named)
                + (StopColumns.isPlaced(header.row()) && !FleetWorkbook.isTitled(file) ? MAX_COLUMNS : 0);
    }

    /** With {@code minutes}, a matrix will give the travel times in that unit. */
    public ProblemBuilder read(boolean hasMatrix, boolean minutes) {
        ProblemBuilder builder = Problem.builder().name(file.stem()).fromRows();
        int line = header.row().line();
        if (header.row().cells().size() > MAX_COLUMNS) {
            throw file.error(
                    line, "there are more than " + MAX_COLUMNS + " columns. Remove those that are not needed.");
        }
        List<CsvTable.Row> rows = rows();
        if (rows.isEmpty()) {
            throw file.error(line, "no stops follow the header. Give a row for the depot, then one for each stop.");
        }

        rows.stream()
                .filter(row -> row.cells().size() > header.row().cells().size())
                .findFirst()
                .ifPresent(row -> builder.warn("Cells without a heading were ignored, first on "
                        + file.place(row.line()) + ". Name their columns if they should count."));
        List<String> headings = UnitsRow.headings(header, rows, builder::remark);
        SheetLayout layout = file.located(line, () -> new SheetLayout(headings, named, rows));
        StopColumns columns = layout.place;
        if (!hasMatrix) {
            file.located(line, () -> {
                columns.requireCoordinates();
                return columns;
            });
            Footers.drop(rows, file, "stop", builder::warn);
        }
        dropTotals(rows, layout, builder);
        ShipmentRows shipments = new ShipmentRows(layout, rows, file, builder);
        List<Stop> stops = stops(
                new StopRows(file, layout, shipments.visits, minutes, builder), layout, shipments, !hasMatrix, builder);
        stops.forEach(builder::add);
        builder.sheetRules()
                .coordinates(HeadingWords.of(columns.heading(StopField.X)).distance());
        reportNotes(stops, layout, rows, builder);
        return builder.remark(layout.describe());
    }

    /** Marks the depots, and names the columns that were not used. */
    private void reportNotes(List<Stop> stops, SheetLayout layout, List<CsvTable.Row> rows, ProblemBuilder builder) {
        Map<Integer, String> notes = layout.notes();
        List<String> marks = RowKinds.read(stops, notes.values(), layout.heading("type"), builder);
        List<String> read = notes.keySet().stream()
                .filter(column -> !layout.field(column).isEmpty())
                .map(notes::get)
                .toList();
        file.located(header.row().line(), () -> {
            IgnoredColumns.warn(stops, read, builder);
            return builder;
        });
        notes.forEach((column, name) -> {
            if (!marks.contains(name)
                    && !read.contains(name)
                    && (!layout.headings.get(column).isEmpty()
                            || rows.stream().anyMatch(row -> !row.cell(column).isEmpty()))) {
                builder.unused(name);
            }
        });
    }

    /**
     * The columns as they are understood, even where the sheet cannot be read; null if the file is no table.
     *
     * @param complaint what is wrong with the sheet, if anything
     */
    public static @Nullable SheetPreview preview(TextFile file, List<String> flags, String complaint) {
        CsvReader known = of(file, flags);
        CsvTable.Header header = known != null
                ? known.header
                : CsvTable.find(file, row -> row.cells().size() - 1);
        return header == null || header.row().cells().size() > MAX_COLUMNS
                ? null
                : new CsvReader(header, SheetLayout.named(flags)).preview(complaint);
    }

    private SheetPreview preview(String complaint) {
        List<CsvTable.Row> rows = new ArrayList<>();
        List<String> faulty = new ArrayList<>();
        header.forEachBelow(row -> {
            if (rows.size() < PREVIEWED_ROWS) {
                rows.add(row);
            }
            if (!complaint.isEmpty() && complaint.startsWith(file.name() + " " + file.place(row.line()) + ":")) {
                faulty.addAll(row.cells());
            }
        });
        List<String> headings = UnitsRow.headings(header, rows, remark -> {});
        IntFunction<String> fields;
        try {
            fields = new SheetLayout(headings, named, rows)::field;
        } catch (InputException ambiguous) {
            fields = column -> Objects.toString(StopField.of(headings.get(column)), "");
        }
        return new SheetPreview(
                headings,
                IntStream.range(0, headings.size()).mapToObj(fields).toList(),
                rows.stream().map(CsvTable.Row::cells).toList(),
                faulty);
    }

    private List<CsvTable.Row> rows() {
        List<CsvTable.Row> rows = new ArrayList<>();
        int width = header.row().cells().size();
        header.forEachBelow(row -> file.located(row.line(), () -> {
            // One row each of units and of totals may still go.
            Problem.requireWithinLimit(rows.size() - 1L, false);
            if (row.cells().size() > width && file.origin() == null) {
                throw new InputException("the row has " + row.cells().size() + " cells, and the header " + width
                        + ". Name every column, and put quotes around a cell that has the separator in it.");
            }
            return rows.add(row);
        }));
        return rows;
    }

    /** A last row holds totals if it has no place of its own, and no name but a word for that. */
    private void dropTotals(List<CsvTable.Row> rows, SheetLayout layout, ProblemBuilder builder) {
        if (rows.size() < 3) {
            return;
        }
        StopColumns columns = layout.place;
        CsvTable.Row last = rows.get(rows.size() - 1);
        Map<StopField, String> cells = columns.cells(last);
        boolean placed = !last.cell(columns.position).isEmpty()
                || (layout.pickup != null && layout.pickup.hasPlace(last) && !isTotal(last.cell(0)))
                || Stream.of(StopField.X, StopField.LAT)
                        .anyMatch(field -> cells.getOrDefault(field, "").matches(".*\\d.*"));
        boolean says = last.cells().stream().anyMatch(CsvReader::isTotal);
        if ((!placed || (says && sumsPlaces(rows, columns)))
                && (says
                        || (columns.has(StopField.ID)
                                && cells.getOrDefault(StopField.ID, "").isEmpty()))) {
            rows.remove(rows.size() - 1);
            builder.warn("The last row, " + file.place(last.line()) + ", was read as totals, and is no stop.");
        } else if (isTotal(cells.getOrDefault(StopField.ID, ""))) {
            builder.warn("The last row is named like a row of totals, but has a place, so it is a stop. If it is"
                    + " none, remove it.");
        }
    }

    /** Whether the last row's coordinates are the sums of those above, as when a formula was dragged across. */
    private boolean sumsPlaces(List<CsvTable.Row> rows, StopColumns columns) {
        List<StopField> axes =
                columns.has(StopField.LAT) ? List.of(StopField.LAT, StopField.LON) : List.of(StopField.X, StopField.Y);
        NumberParser numerals = new NumberParser(
                header.table().separator,
                action -> rows.forEach(row ->
                        axes.forEach(axis -> action.accept(columns.cells(row).getOrDefault(axis, "")))));
        try {
            return rows.size() > 3
                    && axes.stream().allMatch(axis -> {
                        double[] values = rows.stream()
                                .mapToDouble(row -> numerals.parse(
                                        columns.cells(row).getOrDefault(axis, ""),
                                        axis.toString(),
                                        columns.isGeographic()))
                                .toArray();
                        return Math.abs(Arrays.stream(values).sum() - 2 * values[values.length - 1]) < 1e-6;
                    });
        } catch (InputException noNumber) {
            return false;
        }
    }

    private List<Stop> stops(
            StopRows plain,
            SheetLayout layout,
            ShipmentRows shipments,
            boolean needsPositions,
            ProblemBuilder builder) {
        List<StopRows.Row> rows = plain.rows;
        Set<Integer> loads = layout.loads.fields().keySet();
        NumberParser numerals = new NumberParser(
                header.table().separator,
                action -> rows.forEach(row -> {
                    row.columns()
                            .cells(row.source())
                            .forEach((field, cell) -> action.accept(field == StopField.ID ? "" : cell));
                    loads.forEach(column -> action.accept(row.source().cell(column)));
                }));
        StopSheet sheet = file.located(
                header.row().line(),
                () -> new StopSheet(
                        builder,
                        numerals,
                        needsPositions,
                        field -> plain.heading(layout.place, field),
                        plain.windowUnit()));
        Map<StopColumns, HeadingWords> services = new HashMap<>();
        layout.sides().forEach(side -> services.put(side, HeadingWords.of(plain.heading(side, StopField.SERVICE))));
        Map<Integer, String> notes = layout.notes();
        List<Stop> stops = new ArrayList<>();
        for (StopRows.Row row : rows) {
            HeadingWords service = Objects.requireNonNull(services.get(row.columns()));
            Stop stop = file.located(
                    row.source().line(),
                    () -> sheet.released(
                            sheet.read(row.source().line(), row::cell, row.windows(), service), plain.release(row)));
            for (Map.Entry<Integer, String> note : notes.entrySet()) {
                String text = row.source().cell(note.getKey());
                stop = text.isEmpty() ? stop : stop.note(note.getValue(), text);
            }
            stops.add(stop);
        }
        new GoodsRows(layout, numerals, file, builder).read(shipments, stops);
        sheet.finish();
        return stops;
    }

    static boolean isTotal(String cell) {
        return TOTAL.matcher(Headings.key(cell)).matches();
    }
}
