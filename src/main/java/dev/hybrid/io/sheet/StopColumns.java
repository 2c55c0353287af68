package dev.hybrid.io.sheet;

import dev.hybrid.io.text.CsvTable;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which column of a sheet of stops holds what. */
final class StopColumns {
    private static final List<String> FIELDS = Stream.concat(
                    Arrays.stream(StopField.values()).map(StopField::toString), Stream.of("window", "position"))
            .toList();
    private static final Pattern ADDRESS =
            Pattern.compile(".*(address|street|postcode|postalcode|zip|city|town|adres|strasse|plz|direccion|calle"
                    + "|indirizzo|endereco|morada|ulica|адрес).*|rue|ort|ville|via|rua");

    final List<String> headings;
    final WindowColumns windows;

    /** The column with both coordinates, or -1. */
    final int position;

    private final Map<StopField, Integer> columns = new EnumMap<>(StopField.class);

    /** The named columns are those of --column, by their field. An empty heading says that no column holds it. */
    StopColumns(List<String> headings, Map<String, String> named, List<CsvTable.Row> rows) {
        this.headings = headings;
        Map<String, Integer> chosen = new HashMap<>();
        named.forEach((field, heading) -> chosen.put(field, heading.isEmpty() ? -1 : find(heading)));
        Set<String> given = chosen.keySet().stream()
                .filter(field -> chosen.getOrDefault(field, -1) >= 0)
                .collect(Collectors.toSet());
        List<String> free = IntStream.range(0, headings.size())
                .mapToObj(column -> chosen.containsValue(column) ? "" : headings.get(column))
                .toList();
        for (int column = 0; column < free.size(); column++) {
            StopField field = StopField.of(free.get(column));
            if (field != null && !chosen.containsKey(field.toString()) && !isReplaced(field, given)) {
                columns.merge(field, column, (earlier, later) -> plainer(field, earlier, later));
            }
        }
        Arrays.stream(StopField.values())
                .filter(field -> given.contains(field.toString()))
                .forEach(field -> columns.put(field, chosen.getOrDefault(field.toString(), -1)));
        WindowColumns listed =
                new WindowColumns(free, hasEnds() || chosen.containsKey("window"), chosen.getOrDefault("window", -1));
        int window = matchWords(free, listed, rows, chosen.keySet(), given);
        windows = window < 0 ? listed : new WindowColumns(free, true, window);
        if (isGeographic()) {
            columns.keySet().removeAll(List.of(StopField.X, StopField.Y));
        }
        boolean placed = isGeographic() || (has(StopField.X) && has(StopField.Y));
        position = placed ? -1 : chosen.getOrDefault("position", findPosition(free, rows));
        if (position >= 0) {
            columns.keySet().removeAll(List.of(StopField.X, StopField.Y, StopField.LAT, StopField.LON));
            columns.values().remove(position);
        }
    }

    private boolean hasEnds() {
        return has(StopField.OPEN) || has(StopField.CLOSE);
    }

    /** Gives the fields that are still open the columns whose words name them. Returns that of the window, or -1. */
    private int matchWords(
            List<String> free, WindowColumns listed, List<CsvTable.Row> rows, Set<String> chosen, Set<String> given) {
        weighGoods(free, chosen);
        List<String> unknown = IntStream.range(0, free.size())
                .mapToObj(column -> StopField.of(free.get(column)) != null
                                || listed.columns().contains(column)
                        ? ""
                        : free.get(column))
                .toList();
        boolean timed = !listed.columns().isEmpty();
        boolean placed = isGeographic() || (has(StopField.X) && has(StopField.Y));
        Set<String> open = Arrays.stream(StopField.values())
                .filter(field -> !has(field) && !isReplaced(field, given))
                .map(StopField::toString)
                .filter(field ->
                        !field.matches(timed ? "open|close" : "") && !field.matches(placed ? "x|y|lat|lon" : ""))
                .collect(Collectors.toCollection(HashSet::new));
        if (!timed && !hasEnds()) {
            open.add("window");
        }
        open.removeAll(chosen);
        Map<String, Integer> found = WordRules.STOPS.match(unknown, rows, open::contains, cell -> false);
        Arrays.stream(StopField.values())
                .filter(field -> found.containsKey(field.toString()))
                .forEach(field -> columns.put(field, found.get(field.toString())));
        return hasEnds() ? -1 : found.getOrDefault("window", -1);
    }

    /** A weight is that of the goods if its heading has a unit of load, or if another column is the priority. */
    private void weighGoods(List<String> free, Set<String> chosen) {
        if (has(StopField.DEMAND)
                || chosen.contains("demand")
                || chosen.contains("weight")
                || StopField.WEIGHT.rank(heading(StopField.WEIGHT)) != 0) {
            return;
        }
        int weight = columns.getOrDefault(StopField.WEIGHT, -1);
        OptionalInt priority = IntStream.range(0, free.size())
                .filter(column -> StopField.WEIGHT.rank(free.get(column)) > 0
                        && StopField.of(free.get(column)) == StopField.WEIGHT)
                .findFirst();
        if (priority.isPresent() || HeadingWords.of(headings.get(weight)).load() != null) {
            columns.remove(StopField.WEIGHT);
            columns.put(StopField.DEMAND, weight);
            priority.ifPresent(column -> columns.put(StopField.WEIGHT, column));
        }
    }

    /** Whether a row, as a header, names coordinates. */
    static boolean isPlaced(CsvTable.Row row) {
        return row.cells().stream()
                .limit(CsvReader.MAX_COLUMNS)
                .anyMatch(cell -> Headings.field(cell, List.of("x", "lat", "position"), "") != null
                        || WordRules.STOPS.field(cell).matches("x|lat"));
    }

    /** Reads flags such as lat=Breite. */
    static Map<String, String> named(List<String> flags) {
        Map<String, String> named = new LinkedHashMap<>();
        for (String flag : flags) {
            String[] parts = flag.split("=", 2);
            String field = parts.length < 2
                    ? null
                    : FIELDS.stream()
                            .filter(one -> Headings.key(one).equals(Headings.key(parts[0])))
                            .findFirst()
                            .orElseGet(() -> Headings.field(parts[0], FIELDS, ""));
            if (field == null || named.put(field, parts[1].strip()) != null) {
                throw new InputException("--column " + Tokens.quote(flag)
                        + " names no field, or one twice. Write FIELD=HEADING, with one of: "
                        + String.join(", ", FIELDS) + ".");
            }
        }
        return named;
    }

    /** How many fields a row would name as a header. */
    static int score(CsvTable.Row row, Map<String, String> named) {
        List<String> cells = row.cells().subList(0, Math.min(row.cells().size(), CsvReader.MAX_COLUMNS));
        return (int) (cells.stream()
                        .map(cell -> Headings.field(cell, FIELDS, ""))
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                + 2
                        * named.values().stream()
                                .filter(heading ->
                                        !heading.isEmpty() && cells.stream().anyMatch(heading::equalsIgnoreCase))
                                .count());
    }

    private static boolean isReplaced(StopField field, Set<String> chosen) {
        return switch (field) {
            case OPEN, CLOSE -> chosen.contains("window");
            case LAT, LON -> chosen.contains("position") || chosen.contains("x");
            case X, Y -> chosen.contains("position");
            default -> false;
        };
    }

    private int find(String heading) {
        return IntStream.concat(
                        IntStream.range(0, headings.size())
                                .filter(column -> headings.get(column).equalsIgnoreCase(heading)),
                        IntStream.range(0, headings.size())
                                .filter(column -> !Headings.key(heading).isEmpty()
                                        && Headings.key(headings.get(column)).equals(Headings.key(heading))))
                .findFirst()
                .orElseThrow(() -> new InputException("no column is headed " + Tokens.quote(heading)
                        + ". Give --column one of: "
                        + headings.stream().limit(20).map(Tokens::quote).collect(Collectors.joining(", ")) + "."));
    }

    /** Of two columns for one field, the one that bears its own name or a usual one. Any name will do for an id. */
    private int plainer(StopField field, int one, int other) {
        int first = field.rank(headings.get(one));
        int second = field.rank(headings.get(other));
        boolean clear = Math.min(first, second) == 0 || (first < Headings.LATER) != (second < Headings.LATER);
        if (first == second || (field != StopField.ID && !clear)) {
            throw new InputException("both " + Tokens.quote(headings.get(one)) + " and "
                    + Tokens.quote(headings.get(other)) + " could be the column " + field
                    + ". Rename one of them, or choose with --column " + field + "=HEADING.");
        }
        return first < second ? one : other;
    }

    /** A column of pairs, by its heading, or else by having pairs with decimals alone. */
    private static int findPosition(List<String> headings, List<CsvTable.Row> rows) {
        return IntStream.range(0, headings.size())
                .filter(column -> {
                    boolean headed = Headings.rank("position", headings.get(column)) >= 0;
                    return rows.stream()
                            .limit(3)
                            .map(row -> Coordinates.pair(row.cell(column)))
                            .anyMatch(pair -> pair != null
                                    && (headed
                                            || pair.certain()
                                            || (pair.first() + " " + pair.second())
                                                    .matches("-?\\d+\\.\\d+ -?\\d+\\.\\d+")));
                })
                .boxed()
                .min(Comparator.comparing(column -> Headings.rank("position", headings.get(column)) < 0))
                .orElse(-1);
    }

    void requireCoordinates() {
        if (position >= 0 || isGeographic() || (has(StopField.X) && has(StopField.Y))) {
            return;
        }
        boolean addresses = headings.stream()
                .anyMatch(heading -> ADDRESS.matcher(Headings.key(heading)).matches());
        throw new InputException("the header has no pair of coordinates. "
                + (addresses
                        ? "It has addresses, which hybrid does not look up. Geocode them, as with Nominatim or"
                                + " a map service, and add the columns lat and lon; or give"
                        : "Name two columns x and y, or lat and lon, as with --column lat=HEADING, or give")
                + " travel times with --matrix.");
    }

    boolean has(StopField field) {
        return columns.containsKey(field);
    }

    boolean isGeographic() {
        return has(StopField.LAT) && has(StopField.LON);
    }

    Map<StopField, String> cells(CsvTable.Row row) {
        Map<StopField, String> cells = new EnumMap<>(StopField.class);
        columns.forEach((field, column) -> cells.put(field, row.cell(column)));
        return cells;
    }

    /** What a column holds, as --column names it; empty for a note. */
    String field(int column) {
        if (column == position || windows.columns().contains(column)) {
            return column == position ? "position" : windows.isNumbered(column) ? "windows" : "window";
        }
        return columns.keySet().stream()
                .filter(field -> columns.getOrDefault(field, -1) == column)
                .map(StopField::toString)
                .findFirst()
                .orElse("");
    }

    /** Empty if there is no such column. */
    String heading(StopField field) {
        return has(field) ? headings.get(columns.getOrDefault(field, -1)) : "";
    }

    /** The headings of the columns with windows. */
    List<String> windowHeadings() {
        return Stream.concat(
                        Stream.of(heading(StopField.OPEN), heading(StopField.CLOSE)),
                        windows.columns().stream().map(headings::get))
                .filter(heading -> !heading.isEmpty())
                .toList();
    }

    /** The name of the note that each unused column becomes. */
    Map<Integer, String> notes() {
        Map<Integer, String> notes = new LinkedHashMap<>();
        for (int column = 0; column < headings.size(); column++) {
            String heading = headings.get(column);
            if (column != position && !windows.columns().contains(column) && !columns.containsValue(column)) {
                notes.put(
                        column,
                        heading.isEmpty() || headings.indexOf(heading) < column
                                ? (heading + " column " + (column + 1)).strip()
                                : heading);
            }
        }
        return notes;
    }

    String describe() {
        StringJoiner used = new StringJoiner(", ", CsvReader.COLUMNS_USED, ".");
        columns.keySet()
                .forEach(field -> used.add(
                        heading(field).equalsIgnoreCase(field.toString())
                                ? field.toString()
                                : field + " (" + heading(field) + ")"));
        if (position >= 0) {
            used.add("both coordinates (" + headings.get(position) + ")");
        }
        if (!windows.columns().isEmpty()) {
            used.add(windows.columns().stream()
                    .map(headings::get)
                    .collect(Collectors.joining(", ", "open and close (", ")")));
        }
        String ignored = notes().keySet().stream()
                .map(headings::get)
                .filter(heading -> !heading.isEmpty())
                .collect(Collectors.joining(", "));
        return used
                + (ignored.isEmpty() ? "" : " Ignored, and carried through to the plan: " + ignored + ".")
                + (has(StopField.ID) ? "" : " No column is an id, so the rows are numbered from 1.");
    }
}
