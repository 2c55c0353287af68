package dev.hybrid.io.sheet;

import dev.hybrid.io.text.CsvTable;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What each column of a sheet of stops holds: its places and times, its goods, and what ties its rows together. */
final class SheetLayout {
    /** The fields of --column for the first of a row's two places. Those without the prefix are the second's. */
    private static final List<String> OF_PICKUP = Stream.of(
                    "Lat", "Lon", "X", "Y", "Position", "Open", "Close", "Window", "Service")
            .map(field -> "pickup" + field)
            .toList();

    private static final List<String> OF_GOODS = List.of("release", "vehicles", "type", "order");
    private static final List<String> FIELDS = Stream.of(StopColumns.FIELDS, StopLoads.FIELDS, OF_GOODS, OF_PICKUP)
            .flatMap(List::stream)
            .toList();

    final List<String> headings;
    final StopLoads loads;

    /** A row's only place, or its delivery. */
    final StopColumns place;

    /** Null unless rows have two places. */
    final @Nullable StopColumns pickup;

    /** The columns of --column by their field; -1 where it says that there is none. */
    private final Map<String, Integer> chosen = new HashMap<>();

    /** Those of the {@link #OF_GOODS} fields that the sheet has. */
    private final Map<String, Integer> columns = new LinkedHashMap<>();

    /** The named columns are those of --column, by their field. An empty heading says that no column holds it. */
    SheetLayout(List<String> headings, Map<String, String> named, List<CsvTable.Row> rows) {
        this.headings = headings;
        named.forEach((field, heading) ->
                chosen.put(field, heading.isEmpty() ? -1 : ColumnNames.find(headings, heading, "--column")));
        List<String> free = without(headings, chosen.values());
        loads = new StopLoads(headings, free, chosen, rows);
        free = without(free, loads.fields().keySet());
        columns.putAll(WordRules.STOPS.match(
                free.stream()
                        .map(heading -> StopField.of(heading) != null
                                        || Headings.key(heading).contains("prefer")
                                ? ""
                                : heading)
                        .toList(),
                rows,
                field -> OF_GOODS.contains(field) && !chosen.containsKey(field),
                cell -> false));
        free = without(free, columns.values());
        OF_GOODS.stream()
                .filter(field -> chosen.getOrDefault(field, -1) >= 0)
                .forEach(field -> columns.put(field, chosen.get(field)));
        List<StopColumns> places = places(free, rows);
        place = places.get(0);
        pickup = places.size() > 1 ? places.get(1) : null;
        if (!chosen.containsKey("type") && pickup == null) {
            RowKinds.column(headings, unclaimed(), rows).ifPresent(column -> columns.put("type", column));
        }
        if (!chosen.containsKey("order")) {
            ShipmentRows.orderColumn(this, rows).ifPresent(column -> columns.put("order", column));
        }
    }

    private static List<String> without(List<String> names, Collection<Integer> taken) {
        return IntStream.range(0, names.size())
                .mapToObj(column -> taken.contains(column) ? "" : names.get(column))
                .toList();
    }

    /** The only place, or the delivery and then the pickup. */
    private List<StopColumns> places(List<String> free, List<CsvTable.Row> rows) {
        Map<String, Integer> own = new HashMap<>(chosen);
        own.keySet().removeIf(field -> !StopColumns.FIELDS.contains(field) || field.equals("demand"));
        Map<String, Integer> first = new HashMap<>();
        OF_PICKUP.stream()
                .filter(chosen::containsKey)
                .forEach(field ->
                        first.put(field.substring("pickup".length()).toLowerCase(Locale.ROOT), chosen.get(field)));
        ShipmentHeadings sides = ShipmentHeadings.byCoordinates(free, rows);
        if (!first.isEmpty() || StopColumns.isPlaced(new CsvTable.Row(0, sides.pickup()))) {
            List<StopColumns> both = List.of(
                    new StopColumns(headings, sides.delivery(), own, rows),
                    new StopColumns(headings, sides.pickup(), first, rows));
            if (both.stream().allMatch(StopColumns::isPlaced)) {
                return both;
            }
            if (first.values().stream().anyMatch(column -> column >= 0)) {
                throw new InputException("--column names a column of the pickup, but the rows do not have two"
                        + " places. Name both coordinates of each, as with --column"
                        + " pickupLat=HEADING and lat=HEADING.");
            }
        }
        ShipmentHeadings names = own.containsKey("id") ? null : ShipmentHeadings.byNames(free, rows);
        if (names == null || StopColumns.isPlaced(new CsvTable.Row(0, headings))) {
            return List.of(new StopColumns(headings, free, own, rows));
        }
        return List.of(
                new StopColumns(headings, names.delivery(), own, rows),
                new StopColumns(headings, names.pickup(), first, rows));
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

    /** The column of release, vehicles, type or order; -1 if there is none. */
    int column(String field) {
        return columns.getOrDefault(field, -1);
    }

    /** Empty if there is no such column. */
    String heading(String field) {
        return column(field) < 0 ? "" : headings.get(column(field));
    }

    /** The pickup's columns, if rows have one, and then the other place's. */
    List<StopColumns> sides() {
        return pickup == null ? List.of(place) : List.of(pickup, place);
    }

    /** What a column holds, as --column names it; empty for a note. */
    String field(int column) {
        String first = pickup == null ? "" : pickup.field(column);
        return Stream.concat(
                        Stream.of(
                                place.field(column),
                                ofPickup(first),
                                loads.fields().getOrDefault(column, "")),
                        columns.keySet().stream().filter(field -> column(field) == column))
                .filter(field -> !field.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static String ofPickup(String field) {
        return field.isEmpty() ? "" : "pickup" + Character.toUpperCase(field.charAt(0)) + field.substring(1);
    }

    /** The columns that no field has. */
    List<Integer> unclaimed() {
        return IntStream.range(0, headings.size())
                .filter(column -> field(column).isEmpty())
                .boxed()
                .toList();
    }

    /** The name of the note that each unused column becomes. Those that tie rows together are carried along too. */
    Map<Integer, String> notes() {
        Map<Integer, String> notes = new LinkedHashMap<>();
        for (int column = 0; column < headings.size(); column++) {
            String heading = headings.get(column);
            if (field(column).matches("|type|order|vehicles")) {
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
        List<String> used = new ArrayList<>(place.describe(""));
        if (pickup != null) {
            used.addAll(pickup.describe("pickup "));
        }
        loads.fields().forEach((column, field) -> used.add(StopColumns.describe(field, headings.get(column))));
        OF_GOODS.stream()
                .filter(columns::containsKey)
                .forEach(field -> used.add(StopColumns.describe(field, heading(field))));
        String ignored = unclaimed().stream()
                .map(headings::get)
                .filter(heading -> !heading.isEmpty())
                .collect(Collectors.joining(", "));
        return CsvReader.COLUMNS_USED + String.join(", ", used) + "."
                + (ignored.isEmpty() ? "" : " Ignored, and carried through to the plan: " + ignored + ".")
                + (place.has(StopField.ID) || (pickup != null && column("order") >= 0)
                        ? ""
                        : " No column is an id, so the rows are numbered from 1.");
    }
}
