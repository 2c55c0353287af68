package dev.hybrid.io.sheet;

import dev.hybrid.io.text.CsvTable;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.ProblemBuilder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which column of a sheet of vehicles holds what: a {@link VehicleField}, a coordinate, or whether it is available. */
final class FleetColumns {
    /** Headings that describe a vehicle and state no rule. */
    private static final Pattern LABEL = Pattern.compile(
            ".*(notes?|comments?|remarks?|phone|mobile|mail|model|make|colou?r|description|plate|name)");

    private static final Pattern SECOND_LOAD = Pattern.compile(
            "(?!.*(fuel|battery|tank|engine|kwh))(capacity.+|.+capacity|volume|pallets|maxvolume|maxweight)");

    private static final Pattern DISTANCE = Pattern.compile(".*(km|kilomet|mile|distance|range).*");

    private final List<String> headings;
    private final List<CsvTable.Row> rows;
    private final Map<String, Integer> columns = new LinkedHashMap<>();

    FleetColumns(List<String> headings, List<CsvTable.Row> rows, Places places) {
        this.headings = headings;
        this.rows = rows;
        for (int column = 0; column < headings.size(); column++) {
            VehicleField field = VehicleField.of(headings.get(column));
            if (field != null) {
                take(byCells(field, column, places), column);
            }
        }
        // A place that has coordinates may have any name.
        matchWords(places, places.haveCoordinates() ? "(start|end)(Lat|Lon|X|Y)" : "");
        matchWords(places, "(?!(start|end)(Lat|Lon|X|Y)).*");
        boolean hasLength = has(VehicleField.BREAK_LENGTH) || has(VehicleField.BREAK);
        if (!hasLength
                && !has(VehicleField.BREAK_END)
                && Headings.key(heading(VehicleField.BREAK_CLOSE)).matches(".*(to|until|bis)")) {
            columns.put(VehicleField.BREAK_END.toString(), columns.remove(VehicleField.BREAK_CLOSE.toString()));
        }
        for (String heading : ignored()) {
            if (has(VehicleField.CAPACITY)
                    && SECOND_LOAD.matcher(Headings.key(heading)).matches()) {
                throw new InputException(Tokens.quote(heading)
                        + " looks like a load dimension, and hybrid does not plan several. Keep one, named capacity.");
            }
        }
    }

    /** How many fields a row would name as a header. */
    static int score(CsvTable.Row row) {
        return row.cells().size() > CsvReader.MAX_COLUMNS
                ? 0
                : (int) fields(row).count();
    }

    /** Whether the row names something that only vehicles have. */
    static boolean isOfVehicles(CsvTable.Row row) {
        return fields(row).anyMatch(field -> field.matches("capacity|maxDuration|fixedCost|travelCost|break.*"));
    }

    private static Stream<String> fields(CsvTable.Row row) {
        return row.cells().stream()
                .map(cell -> Objects.toString(VehicleField.of(cell), WordRules.VEHICLES.field(cell)))
                .filter(field -> !field.isEmpty())
                .distinct();
    }

    /** A start may be a place or a time, and working hours a window or a length. */
    private VehicleField byCells(VehicleField field, int column, Places places) {
        List<String> cells = cells(column);
        boolean timed = !cells.isEmpty()
                && cells.stream()
                        .allMatch(
                                cell -> cell.matches("(?i)\\d{1,2}(:\\d\\d.{0,8}|\\h?[ap]m)") && !places.isStop(cell));
        return switch (field) {
            case START -> timed ? VehicleField.OPEN : field;
            case END -> timed ? VehicleField.CLOSE : field;
            case SHIFT ->
                HeadingWords.of(headings.get(column)).time() != null && CellKind.SPAN.fits(cells, cell -> false)
                        ? VehicleField.MAX_DURATION
                        : field;
            default -> field;
        };
    }

    private void take(VehicleField field, int column) {
        String heading = headings.get(column);
        Integer earlier = columns.putIfAbsent(field.toString(), column);
        if (field == VehicleField.ID && earlier != null) {
            columns.put(field.toString(), field.rank(heading) < field.rank(headings.get(earlier)) ? column : earlier);
        } else if (earlier != null) {
            throw new InputException("both " + Tokens.quote(headings.get(earlier)) + " and " + Tokens.quote(heading)
                    + " could be the column " + field
                    + (field == VehicleField.CAPACITY
                            ? ", and hybrid does not plan several load dimensions. Keep one."
                            : ". Rename one of them."));
        }
    }

    private void matchWords(Places places, String fields) {
        List<String> free = IntStream.range(0, headings.size())
                .mapToObj(column -> columns.containsValue(column) ? "" : headings.get(column))
                .toList();
        boolean placed = has("startLat") || has("startX");
        boolean ends = has(VehicleField.OPEN) || has(VehicleField.CLOSE);
        columns.putAll(WordRules.VEHICLES.match(
                free,
                rows,
                field -> field.matches(fields)
                        && !has(field)
                        && !(field.equals("shift") && ends)
                        && !(field.matches("open|close") && has(VehicleField.SHIFT)),
                cell -> placed || places.isStop(cell) || places.isPosition(cell)));
    }

    private List<String> cells(int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    boolean has(Object field) {
        return columns.containsKey(field.toString());
    }

    /** Empty if there is no such column, like the cell. */
    String heading(Object field) {
        return has(field) ? headings.get(columns.getOrDefault(field.toString(), -1)) : "";
    }

    String cell(CsvTable.Row row, Object field) {
        return row.cell(columns.getOrDefault(field.toString(), -1));
    }

    /** The cells that may be numbers. */
    Stream<String> numericCells(CsvTable.Row row) {
        return columns.keySet().stream().filter(field -> !field.equals("id")).map(field -> cell(row, field));
    }

    private List<String> ignored() {
        return IntStream.range(0, headings.size())
                .filter(column ->
                        !columns.containsValue(column) && !cells(column).isEmpty())
                .mapToObj(headings::get)
                .toList();
    }

    /** Says which columns were used, and which were not. */
    void report(ProblemBuilder builder) {
        for (String heading : ignored()) {
            builder.unused(heading);
            String key = Headings.key(heading.replaceAll("[()\\[\\]]", " "));
            String ignored = "The fleet's column " + Tokens.quote(heading) + " was ignored";
            if (DISTANCE.matcher(key).matches() && !key.matches(".*(speed|kmh|kmph).*")) {
                builder.warn(ignored + ", since travel is limited and priced by its time. Check the plan against it.");
            } else if (VehicleField.of(heading) == null
                    && !LABEL.matcher(Headings.key(heading)).matches()) {
                builder.warn(ignored + ". If it should count, name it one of: "
                        + Arrays.stream(VehicleField.values())
                                .map(VehicleField::toString)
                                .collect(Collectors.joining(", "))
                        + ".");
            }
        }
        String rate = heading(VehicleField.TRAVEL_COST);
        if (!rate.isEmpty()
                && VehicleField.of(rate) == null
                && !Headings.key(rate).matches(".*(travel|driving).*")) {
            builder.warn("The fleet's column " + Tokens.quote(rate) + " is charged for the time of travel, and not for"
                    + " service or waiting.");
        }
        builder.remark(columns.keySet().stream()
                .map(field -> field + (heading(field).equalsIgnoreCase(field) ? "" : " (" + heading(field) + ")"))
                .collect(Collectors.joining(", ", "Columns of the fleet: ", ".")));
    }
}
