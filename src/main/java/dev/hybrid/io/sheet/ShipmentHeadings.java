package dev.hybrid.io.sheet;

import dev.hybrid.io.text.CsvTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells the pickup's columns from the delivery's in a sheet that has a shipment in each row. Each side gets a list of
 * names, as if it were a sheet of its own: "pickup_lat" is "lat" in one list, and empty in the other.
 */
record ShipmentHeadings(List<String> pickup, List<String> delivery) {
    private static final String PICKUP = "pickup|collection|collect|origin|abholung";
    private static final String DELIVERY = "delivery|deliver|dropoff|drop|destination|dest|lieferung";

    /** The words that mark a side in any heading, and those that do so only in the heading of a place. */
    private static final Side PICKUP_SIDE = new Side(
            PICKUP + "|pu|sender|shipper|restaurant|merchant|vendor|supplier", "from|start|source|src|store|1");

    private static final Side DELIVERY_SIDE =
            new Side(DELIVERY + "|do|recipient|receiver|consignee", "to|end|target|dst|2");

    private static final Pattern NUMBERED_AXIS = Pattern.compile("(x|y|lat|lon|lng|latitude|longitude)([12])");
    private static final int SAMPLED_ROWS = 3;

    private record Side(Pattern always, Pattern ofPlaces) {
        Side(String always, String ofPlaces) {
            this(Pattern.compile(always), Pattern.compile(ofPlaces));
        }

        /** The heading without this side's word; null if it has none. */
        @Nullable
        String strip(String heading, boolean holdsPlaces) {
            HeadingWords words = HeadingWords.of(heading);
            List<String> all = words.words().stream()
                    .flatMap(word -> {
                        Matcher axis = NUMBERED_AXIS.matcher(word);
                        return axis.matches() ? Stream.of(axis.group(1), axis.group(2)) : Stream.of(word);
                    })
                    .toList();
            if (all.stream().anyMatch(always.asMatchPredicate())) {
                return words.with(all.stream()
                        .filter(word -> !always.matcher(word).matches())
                        .toList());
            }
            List<String> rest = all.stream()
                    .filter(word -> !ofPlaces.matcher(word).matches())
                    .toList();
            return rest.size() < all.size() && (holdsPlaces || isAxis(words.with(rest))) ? words.with(rest) : null;
        }
    }

    /** Whether a heading is that of a pickup's coordinate, and not of where a vehicle starts. */
    static boolean isOfPickupPlace(String heading) {
        String rest = heading.matches("(?is).*(start|origin).*") ? null : PICKUP_SIDE.strip(heading, false);
        return rest != null && isAxis(rest);
    }

    private static boolean isAxis(String heading) {
        return Headings.field(heading, List.of("x", "y", "lat", "lon"), "") != null
                || WordRules.STOPS.field(heading).matches("x|y|lat|lon");
    }

    /** For places with coordinates. A column of neither side is the delivery's. */
    static ShipmentHeadings byCoordinates(List<String> headings, List<CsvTable.Row> rows) {
        List<String> pickup = new ArrayList<>();
        List<String> delivery = new ArrayList<>();
        for (int column = 0; column < headings.size(); column++) {
            String heading = headings.get(column);
            boolean pairs = holdsPairs(rows, column);
            String first = PICKUP_SIDE.strip(heading, pairs);
            String second = first == null ? DELIVERY_SIDE.strip(heading, pairs) : null;
            pickup.add(first == null ? "" : name(first, "", rows, column));
            delivery.add(first != null ? "" : second == null ? heading : name(second, heading, rows, column));
        }
        return new ShipmentHeadings(pickup, delivery).sharing(headings);
    }

    /** For places that have only their names in a matrix; null unless each side has a column of those. */
    static @Nullable ShipmentHeadings byNames(List<String> headings, List<CsvTable.Row> rows) {
        int from = namesColumn(PICKUP + "|from", headings, rows);
        int to = namesColumn(DELIVERY + "|to", headings, rows);
        if (from < 0 || to < 0) {
            return null;
        }
        ShipmentHeadings sides = byCoordinates(headings, rows);
        sides.delivery.replaceAll(name -> StopField.of(name) == StopField.ID ? "" : name);
        sides.pickup.set(from, "id");
        sides.delivery.set(from, "");
        sides.delivery.set(to, "id");
        return sides;
    }

    private static int namesColumn(String side, List<String> headings, List<CsvTable.Row> rows) {
        return IntStream.range(0, headings.size())
                .filter(column -> Headings.key(headings.get(column))
                        .matches("(" + side + ")(name|place|location|address|stop|site|id)?"))
                .filter(column ->
                        rows.stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .filter(column -> Stream.of(CellKind.TIME, CellKind.WINDOW, CellKind.ANSWER)
                        .noneMatch(kind -> kind.fits(rows, column)))
                .findFirst()
                .orElse(-1);
    }

    private static boolean holdsPairs(List<CsvTable.Row> rows, int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .limit(SAMPLED_ROWS)
                .anyMatch(cell -> Coordinates.pair(cell) != null && !cell.matches("[+-]?\\d+([.,]\\d+)?"));
    }

    /** What a heading without its side's word stands for. The name of a place is not that of the shipment. */
    private static String name(String rest, String ifName, List<CsvTable.Row> rows, int column) {
        boolean vague = Headings.key(rest).isEmpty() || StopField.of(rest) == StopField.ID;
        if (vague && holdsPairs(rows, column)) {
            return "position";
        }
        return !vague ? rest : Headings.key(rest).isEmpty() && CellKind.WINDOW.fits(rows, column) ? "window" : ifName;
    }

    /** A service time of neither side is that of both, and the time at which goods are ready is the pickup's. */
    private ShipmentHeadings sharing(List<String> headings) {
        for (int column = 0; column < headings.size(); column++) {
            String heading = headings.get(column);
            String field = field(heading);
            if (!delivery.get(column).equals(heading)
                    || pickup.stream().map(ShipmentHeadings::field).anyMatch(field::equals)) {
                continue;
            }
            if (field.equals("service")) {
                pickup.set(column, heading);
            } else if (field.equals("open") && Headings.key(heading).contains("ready")) {
                pickup.set(column, heading);
                delivery.set(column, "");
            }
        }
        return this;
    }

    private static String field(String heading) {
        return Objects.toString(StopField.of(heading), WordRules.STOPS.field(heading));
    }
}
