package dev.hybrid.io.sheet;

import dev.hybrid.io.text.CsvTable;
import dev.hybrid.io.text.NumberParser;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Vehicle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a CSV with a row for each vehicle, whose columns are found by name. */
public final class FleetCsv {
    private static final int MAX_COLUMNS = 500;

    /** Headings that describe a vehicle and state no rule. */
    private static final Pattern LABEL = Pattern.compile(
            ".*(notes?|comments?|remarks?|phone|mobile|mail|model|make|colou?r|description|plate|name)");

    private static final Pattern POSITION = Pattern.compile("(start|end)?(lat|latitude|lon|lng|longitude|x|y)");
    private static final Pattern SECOND_LOAD =
            Pattern.compile("capacity.+|.+capacity|volume|pallets|maxvolume|maxweight");

    private final TextFile file;
    private final CsvTable.Header header;
    private final List<String> headings;
    private final Map<VehicleField, Integer> columns = new EnumMap<>(VehicleField.class);

    private FleetCsv(TextFile file, CsvTable.Header header) {
        this.file = file;
        this.header = header;
        headings = header.row().cells();
    }

    /** Lists its vehicles in the builder, which must have its stops. */
    public static void read(TextFile given, ProblemBuilder builder) {
        TextFile file = given.best(FleetCsv::likelihood);
        file.warnings().forEach(builder::warn);
        if (given.sheets().stream().filter(sheet -> likelihood(sheet) > 1).count() > 1) {
            builder.warn("Several sheets could be the fleet, and " + Tokens.quote(file.title())
                    + " was taken. For another, save it as a file of its own.");
        }
        CsvTable.Header header = CsvTable.find(file, FleetCsv::score);
        if (header == null) {
            throw file.error(
                    "no header names a column of a fleet. Begin with a row such as id,start,open,close,capacity.");
        }
        new FleetCsv(file, header).read(builder);
    }

    private static int score(CsvTable.Row row) {
        return row.cells().size() > MAX_COLUMNS
                ? 0
                : (int) row.cells().stream()
                        .map(VehicleField::of)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count();
    }

    /** A workbook may hold the stops too, on a sheet with coordinates. */
    private static int likelihood(TextFile sheet) {
        CsvTable.Header header = CsvTable.find(sheet, FleetCsv::score);
        return header == null
                        || header.row().cells().stream()
                                .anyMatch(cell -> Headings.field(cell, List.of("x", "lat", "position"), "") != null)
                ? 0
                : score(header.row());
    }

    private void read(ProblemBuilder builder) {
        List<CsvTable.Row> rows = new ArrayList<>();
        header.forEachBelow(row -> file.located(row.line(), () -> {
            Vehicle.requireWithinLimit(rows.size() + 1L);
            if (row.cells().size() > headings.size() && file.origin() == null) {
                throw new InputException(
                        "the row has " + row.cells().size() + " cells, and the header " + headings.size()
                                + ". Name every column, and put quotes around a cell that has the separator in it.");
            }
            return rows.add(row);
        }));
        if (rows.isEmpty()) {
            throw file.error(header.row().line(), "no vehicles follow the header. Give a row for each.");
        }
        if (rows.stream().anyMatch(row -> row.cells().size() > headings.size())) {
            builder.warn("The fleet's cells without a heading were ignored. Name their columns if they should count.");
        }
        findColumns(rows, builder);
        NumberParser numerals = new NumberParser(
                header.table().separator,
                action -> rows.forEach(row -> columns.forEach(
                        (field, column) -> action.accept(field == VehicleField.ID ? "" : row.cell(column)))));
        FleetSheet sheet = file.located(
                header.row().line(),
                () -> new FleetSheet(builder, numerals, field -> header.row().cell(columns.getOrDefault(field, -1))));
        for (int at = 0; at < rows.size(); at++) {
            CsvTable.Row row = rows.get(at);
            int number = at + 1;
            boolean total = number == rows.size() && number > 1 && row.cell(0).matches("(?i)(totals?|sum):?");
            if (total) {
                builder.remark("The fleet's last row holds totals, and was left out.");
            } else {
                file.located(row.line(), () -> add(row, number, sheet));
            }
        }
        file.located(header.row().line(), () -> {
            sheet.finish();
            return sheet;
        });
        builder.remark(columns.entrySet().stream()
                .map(column -> column.getKey()
                        + (column.getKey().rank(headings.get(column.getValue())) == 0
                                        && Headings.unit(headings.get(column.getValue()))
                                                .isEmpty()
                                ? ""
                                : " (" + headings.get(column.getValue()) + ")"))
                .collect(Collectors.joining(", ", "Columns of the fleet: ", ".")));
    }

    /** A row with a count stands for so many vehicles, which are numbered after its id. */
    private FleetSheet add(CsvTable.Row row, int number, FleetSheet sheet) {
        Function<VehicleField, String> cells = field -> row.cell(columns.getOrDefault(field, -1));
        String id = cells.apply(VehicleField.ID).isEmpty() ? Integer.toString(number) : cells.apply(VehicleField.ID);
        String count = cells.apply(VehicleField.COUNT);
        if (!count.matches("\\d{0,6}")) {
            throw new InputException("count is " + Tokens.quote(count) + ". Give the number of such vehicles.");
        }
        int copies = count.isEmpty() ? 1 : Integer.parseInt(count);
        for (int copy = 1; copy <= copies; copy++) {
            String own = copies == 1 ? id : id + " " + copy;
            sheet.add(
                    file.name() + " " + file.place(row.line()),
                    field -> field == VehicleField.ID ? own : cells.apply(field),
                    StopSheet.offeredSkills(cells.apply(VehicleField.SKILLS)));
        }
        return sheet;
    }

    private void findColumns(List<CsvTable.Row> rows, ProblemBuilder builder) {
        Set<String> stops = new HashSet<>(builder.ids());
        for (int column = 0; column < headings.size(); column++) {
            int index = column;
            String heading = headings.get(column);
            List<String> cells = rows.stream()
                    .map(row -> row.cell(index))
                    .filter(cell -> !cell.isEmpty())
                    .toList();
            VehicleField field = VehicleField.of(heading);
            boolean timed = !cells.isEmpty()
                    && cells.stream()
                            .allMatch(cell ->
                                    cell.matches("(?i)\\d{1,2}(:\\d\\d.{0,8}|\\h?[ap]m)") && !stops.contains(cell));
            field = timed && field == VehicleField.START
                    ? VehicleField.OPEN
                    : timed && field == VehicleField.END ? VehicleField.CLOSE : field;
            Integer earlier = field == null ? null : columns.putIfAbsent(field, column);
            if (field == VehicleField.ID && earlier != null) {
                columns.put(field, field.rank(heading) < field.rank(headings.get(earlier)) ? column : earlier);
            } else if (earlier != null) {
                throw refusal("both " + Tokens.quote(headings.get(earlier)) + " and " + Tokens.quote(heading)
                        + " could be the column " + field
                        + (field == VehicleField.CAPACITY
                                ? ", and hybrid does not plan several load dimensions. Keep one."
                                : ". Rename one of them."));
            } else if (field == null && !cells.isEmpty()) {
                ignore(heading, builder);
            }
        }
    }

    private void ignore(String heading, ProblemBuilder builder) {
        String key = Headings.key(heading);
        if (POSITION.matcher(key).matches()) {
            throw refusal(Tokens.quote(heading)
                    + " is a position. Add the place as a row of the stops, and name it in the column start or end.");
        }
        if (SECOND_LOAD.matcher(key).matches()) {
            throw refusal(Tokens.quote(heading)
                    + " looks like a load dimension, and hybrid does not plan several. Keep one, named capacity.");
        }
        builder.unused(heading);
        if (!LABEL.matcher(key).matches()) {
            builder.warn("The fleet's column " + Tokens.quote(heading)
                    + " was ignored. If it should count, name it one of: "
                    + Arrays.stream(VehicleField.values())
                            .map(VehicleField::toString)
                            .collect(Collectors.joining(", ")) + ".");
        }
    }

    private InputException refusal(String message) {
        return file.error(header.row().line(), message);
    }
}
