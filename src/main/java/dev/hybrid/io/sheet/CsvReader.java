package dev.hybrid.io.sheet;

import dev.hybrid.io.text.CsvTable;
import dev.hybrid.io.text.NumberParser;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a CSV of stops, whose columns are found by name. */
public final class CsvReader {
    private static final int MAX_COLUMNS = 500;

    /** A column that says what each row is. */
    private static final Pattern ROLE = Pattern.compile("(stop|location|node|row)?(type|kind|role)");

    private static final Pattern TIME_UNIT = Pattern.compile("h|hrs?|hours?|mins?|minutes?|s|secs?|seconds?");

    private final CsvTable.Header header;
    private final TextFile file;
    private final List<String> headings;
    private final Map<StopField, Integer> columns = new EnumMap<>(StopField.class);

    private WindowColumns windows = new WindowColumns(List.of(), false);

    private CsvReader(CsvTable.Header header) {
        this.header = header;
        file = header.table().file;
        headings = header.row().cells();
    }

    /** A reader for the file, or null if none of its first rows names a column. */
    public static @Nullable CsvReader of(TextFile file) {
        CsvTable.Header header = CsvTable.find(file, row -> (int) row.cells().stream()
                .limit(MAX_COLUMNS)
                .map(StopField::of)
                .filter(Objects::nonNull)
                .distinct()
                .count());
        return header == null ? null : new CsvReader(header);
    }

    /** Whether the header is so plainly one that the file is no other format. */
    public boolean isCertain() {
        return headings.stream()
                        .limit(MAX_COLUMNS)
                        .map(StopField::of)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                > 1;
    }

    public boolean isPlan() {
        return arePlanHeadings(headings);
    }

    /** Whether these are the headings of a plan that was written here. */
    public static boolean arePlanHeadings(List<String> headings) {
        return headings.containsAll(List.of("route", "position", "id", "arrival"));
    }

    public ProblemBuilder read(boolean hasMatrix) {
        findColumns(hasMatrix);
        ProblemBuilder builder = Problem.builder().name(file.stem());
        NumberParser numerals = new NumberParser(
                header.table().separator,
                action -> header.forEachBelow(row -> columns.forEach(
                        (field, column) -> action.accept(field == StopField.ID ? "" : row.cell(column)))));
        StopSheet sheet = new StopSheet(builder, numerals, !hasMatrix);
        List<Stop> stops = new ArrayList<>();
        header.forEachBelow(row -> stops.add(file.located(row.line(), () -> stop(row, stops.size() + 1, sheet))));
        if (stops.isEmpty()) {
            throw file.error(
                    header.row().line(),
                    "no stops follow the header. Give a row for the depot, then one for each stop.");
        }
        sheet.finish();
        boolean convert = builder.presentation().minutes() && !sheet.hasClockService();
        String service = header.row().cell(columns.getOrDefault(StopField.SERVICE, -1));
        String late = header.row().cell(columns.getOrDefault(StopField.LATE_PRICE, -1));
        if (builder.presentation().minutes()) {
            stops.replaceAll(stop -> stop.latePrice().isEmpty()
                    ? stop
                    : stop.latePrice(file.located(
                            header.row().line(),
                            () -> SheetTimes.perMinute(stop.latePrice().getAsDouble(), late))));
        }
        stops.forEach(stop -> builder.add(convert ? stop.service(SheetTimes.minutes(stop.service(), service)) : stop));
        markDepots(stops, builder);
        IgnoredColumns.warn(stops, builder);
        if (!convert) {
            warnOfMixedUnits(builder);
        }
        return builder.remark(describe());
    }

    private void findColumns(boolean hasMatrix) {
        int line = header.row().line();
        if (headings.size() > MAX_COLUMNS) {
            throw file.error(
                    line, "there are more than " + MAX_COLUMNS + " columns. Remove those that are not needed.");
        }
        for (int column = 0; column < headings.size(); column++) {
            StopField field = StopField.of(headings.get(column));
            Integer earlier = field == null ? null : columns.putIfAbsent(field, column);
            if (field != null && earlier != null) {
                columns.put(field, plainer(field, earlier, column));
            }
        }
        windows = new WindowColumns(
                headings, columns.containsKey(StopField.OPEN) || columns.containsKey(StopField.CLOSE));
        if (columns.containsKey(StopField.LAT) && columns.containsKey(StopField.LON)) {
            columns.remove(StopField.X);
            columns.remove(StopField.Y);
        } else if (!hasMatrix && !(columns.containsKey(StopField.X) && columns.containsKey(StopField.Y))) {
            throw file.error(
                    line,
                    "the header has no pair of coordinates. Name two columns x"
                            + " and y, or lat and lon, or give travel times with --matrix.");
        }
    }

    /** Of two columns for one field, the one that bears its own name. Any of several names will do for an id. */
    private int plainer(StopField field, int one, int other) {
        int first = field.rank(headings.get(one));
        int second = field.rank(headings.get(other));
        if (first == second || (field != StopField.ID && Math.min(first, second) != 0)) {
            throw file.error(
                    header.row().line(),
                    "both " + Tokens.quote(headings.get(one)) + " and " + Tokens.quote(headings.get(other))
                            + " could be the column " + field + ". Rename one of them.");
        }
        return first < second ? one : other;
    }

    private Stop stop(CsvTable.Row row, int number, StopSheet sheet) {
        if (row.cells().size() > headings.size()) {
            throw new InputException("the row has " + row.cells().size() + " cells, and the header " + headings.size()
                    + ". Name every column, and put quotes around a cell that has the separator in it.");
        }
        Stop stop = sheet.read(
                row.line(),
                field -> field == StopField.ID && !columns.containsKey(field)
                        ? Integer.toString(number)
                        : row.cell(columns.getOrDefault(field, -1)),
                windows.read(row));
        for (int column = 0; column < headings.size(); column++) {
            stop = isUsed(column) || row.cell(column).isEmpty() ? stop : stop.note(noteName(column), row.cell(column));
        }
        return stop;
    }

    /** One depot is the first row, or is named by a flag. Several are the rows whose type says so. */
    private static void markDepots(List<Stop> stops, ProblemBuilder builder) {
        List<String> depots = stops.stream()
                .filter(stop -> stop.notes().entrySet().stream()
                        .anyMatch(note ->
                                ROLE.matcher(StopField.key(note.getKey())).matches()
                                        && note.getValue().matches("(?iu)d[eé]p[oô]t")))
                .map(Stop::id)
                .toList();
        if (depots.size() > 1) {
            builder.depots(depots);
        }
    }

    private boolean isUsed(int column) {
        return windows.columns().contains(column) || columns.containsValue(column);
    }

    private List<String> ignored() {
        return IntStream.range(0, headings.size())
                .filter(column -> !isUsed(column) && !headings.get(column).isEmpty())
                .mapToObj(headings::get)
                .toList();
    }

    private String noteName(int column) {
        String heading = headings.get(column);
        return heading.isEmpty() || headings.indexOf(heading) < column
                ? (heading + " column " + (column + 1)).strip()
                : heading;
    }

    /** Only a service time among minutes is converted; elsewhere, all times are taken to be in one unit. */
    private void warnOfMixedUnits(ProblemBuilder builder) {
        List<String> timed = Stream.concat(
                        Stream.of(StopField.OPEN, StopField.CLOSE, StopField.SERVICE)
                                .map(columns::get),
                        windows.columns().stream())
                .filter(Objects::nonNull)
                .map(header.row()::cell)
                .filter(heading -> TIME_UNIT.matcher(StopField.unit(heading)).matches())
                .toList();
        long units = timed.stream()
                .map(heading -> StopField.unit(heading).charAt(0))
                .distinct()
                .count();
        if (units > 1 && !builder.presentation().clock()) {
            builder.warn("The columns " + String.join(", ", timed) + " name different units, and were not converted."
                    + " Give all times in the unit of the travel times.");
        }
    }

    private String describe() {
        StringJoiner used = new StringJoiner(", ", "Columns used: ", ".");
        columns.forEach((field, column) -> used.add(
                headings.get(column).equalsIgnoreCase(field.toString())
                        ? field.toString()
                        : field + " (" + headings.get(column) + ")"));
        if (!windows.columns().isEmpty()) {
            used.add(windows.columns().stream()
                    .map(headings::get)
                    .collect(Collectors.joining(", ", "open and close (", ")")));
        }
        String ignored = String.join(", ", ignored());
        return used
                + (ignored.isEmpty() ? "" : " Ignored, and carried through to the plan: " + ignored + ".")
                + (columns.containsKey(StopField.ID) ? "" : " No column is an id, so the rows are numbered from 1.");
    }
}
