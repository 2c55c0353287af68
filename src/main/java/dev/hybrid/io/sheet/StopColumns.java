package dev.hybrid.io.sheet;

import dev.hybrid.io.text.CsvTable;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which columns of a sheet of stops hold the place, the times and the prices of a stop. */
final class StopColumns {
    static final List<String> FIELDS = Stream.concat(
                    Arrays.stream(StopField.values()).map(StopField::toString), Stream.of("window", "position"))
            .toList();
    private static final Pattern ADDRESS =
            Pattern.compile(".*(address|street|postcode|postalcode|zip|city|town|adres|strasse|plz|direccion|calle"
                    + "|indirizzo|endereco|morada|ulica|адрес).*|rue|ort|ville|via|rua");

    final List<String> headings;
    private final List<String> names;
    final WindowColumns windows;

    /** The column with both coordinates, or -1. */
    final int position;

    private final Map<StopField, Integer> columns = new EnumMap<>(StopField.class);

    /**
     * @param names what the headings stand for; empty for the columns that hold something else
     * @param chosen the columns of --column by their field; -1 where it says that there is none
     */
    StopColumns(List<String> headings, List<String> names, Map<String, Integer> chosen, List<CsvTable.Row> rows) {
        this.headings = headings;
        this.names = names;
        Set<String> given = chosen.keySet().stream()
                .filter(field -> chosen.getOrDefault(field, -1) >= 0)
                .collect(Collectors.toSet());
        for (int column = 0; column < names.size(); column++) {
            StopField field = StopField.of(names.get(column));
            if (field != null
                    && field != StopField.DEMAND
                    && !chosen.containsKey(field.toString())
                    && !isReplaced(field, given)) {
                columns.merge(field, column, (earlier, later) -> plainer(field, earlier, later));
            }
        }
        Arrays.stream(StopField.values())
                .filter(field -> given.contains(field.toString()))
                .forEach(field -> columns.put(field, chosen.getOrDefault(field.toString(), -1)));
        WindowColumns listed =
                new WindowColumns(names, hasEnds() || chosen.containsKey("window"), chosen.getOrDefault("window", -1));
        int window = matchWords(names, listed, rows, chosen.keySet(), given);
        windows = window < 0 ? listed : new WindowColumns(names, true, window);
        if (isGeographic()) {
            columns.keySet().removeAll(List.of(StopField.X, StopField.Y));
        }
        boolean placed = isGeographic() || (has(StopField.X) && has(StopField.Y));
        position = placed ? -1 : chosen.getOrDefault("position", findPosition(rows));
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

        List<String> unknown = IntStream.range(0, free.size())
                .mapToObj(column -> StopField.of(free.get(column)) != null
                                || listed.columns().contains(column)
                        ? ""
                        : free.get(column))
                .toList();
        boolean timed = !listed.columns().isEmpty();
        boolean placed = isGeographic() || (has(StopField.X) && has(StopField.Y));
        Set<String> open = Arrays.stream(StopField.values())
                .filter(field -> field != StopField.DEMAND && !has(field) && !isReplaced(field, given))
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

    /** Whether a row, as a header, names coordinates. */
    static boolean isPlaced(CsvTable.Row row) {
        return row.cells().stream()
                .limit(CsvReader.MAX_COLUMNS)
                .anyMatch(cell -> ShipmentHeadings.isOfPickupPlace(cell)
                        || Headings.field(cell, List.of("x", "lat", "position"), "") != null
                        || WordRules.STOPS.field(cell).matches("x|lat"));
    }

    /** How many fields a row would name as a header. */
    static int score(CsvTable.Row row, Map<String, String> named) {
        List<String> cells = row.cells().subList(0, Math.min(row.cells().size(), CsvReader.MAX_COLUMNS));
        return (int) (cells.stream()
                        .map(cell -> Headings.field(cell, FIELDS, ""))
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                + (cells.stream().anyMatch(ShipmentHeadings::isOfPickupPlace) ? 2 : 0)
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

    /** Of two columns for one field, the one that bears its own name or a usual one. Any name will do for an id. */
    private int plainer(StopField field, int one, int other) {
        int first = field.rank(names.get(one));
        int second = field.rank(names.get(other));
        boolean clear = Math.min(first, second) == 0 || (first < Headings.LATER) != (second < Headings.LATER);
        if (first == second || (field != StopField.ID && !clear)) {
            throw new InputException("both " + Tokens.quote(headings.get(one)) + " and "
                    + Tokens.quote(headings.get(other)) + " could be the column " + field
                    + ". Rename one of them, or choose with --column " + field + "=HEADING.");
        }
        return first < second ? one : other;
    }

    /** A column of pairs, by its heading, or else by having pairs with decimals alone. */
    private int findPosition(List<CsvTable.Row> rows) {
        return IntStream.range(0, headings.size())
                .filter(column ->
                        !names.get(column).isEmpty() || headings.get(column).isEmpty())
                .filter(column -> {
                    boolean headed = Headings.rank("position", names.get(column)) >= 0;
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
                .min(Comparator.comparing(column -> Headings.rank("position", names.get(column)) < 0))
                .orElse(-1);
    }

    boolean isPlaced() {
        return position >= 0 || isGeographic() || (has(StopField.X) && has(StopField.Y));
    }

    /** Whether a row has anything for this place: its coordinates, or its name where places have none. */
    boolean hasPlace(CsvTable.Row row) {
        return !place(row).isEmpty();
    }

    /** The cells that say where it is. */
    List<String> place(CsvTable.Row row) {
        Stream<StopField> fields = isPlaced()
                ? Stream.of(StopField.X, StopField.Y, StopField.LAT, StopField.LON)
                : Stream.of(StopField.ID);
        return Stream.concat(Stream.of(position), fields.map(this::column))
                .map(row::cell)
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** -1 if there is none. */
    int column(StopField field) {
        return columns.getOrDefault(field, -1);
    }

    /** What the heading of the column with both coordinates says of their order. */
    String positionName() {
        return names.get(position).isEmpty() ? headings.get(position) : names.get(position);
    }

    void requireCoordinates() {
        if (isPlaced()) {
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

    /** For the user to check: each field with its heading. */
    List<String> describe(String side) {
        List<String> used = new ArrayList<>();
        columns.keySet().forEach(field -> used.add(describe(side + field, heading(field))));
        if (position >= 0) {
            used.add(side + "both coordinates (" + headings.get(position) + ")");
        }
        if (!windows.columns().isEmpty()) {
            used.add(windows.columns().stream()
                    .map(headings::get)
                    .collect(Collectors.joining(", ", side + "open and close (", ")")));
        }
        return used;
    }

    static String describe(String field, String heading) {
        return heading.equalsIgnoreCase(field) ? field : field + " (" + heading + ")";
    }
}
