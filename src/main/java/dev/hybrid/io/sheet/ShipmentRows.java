package dev.hybrid.io.sheet;

import dev.hybrid.io.text.CsvTable;
import dev.hybrid.io.text.IdIndex;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.DepotSigns;
import dev.hybrid.problem.ProblemBuilder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a sheet's stops and its shipments: rows with two places, or a pickup and a delivery that share an order. */
final class ShipmentRows {
    private static final String NUMBER = "(id|no|nr|num|number|ref|reference|code)";

    /** Of several headings, the earlier kind is tried first. */
    private static final List<Pattern> ORDERS = Stream.of(
                    "(shipment|consignment|pair|pd|pdpair|link|sendung)" + NUMBER + "?",
                    "(order|booking|request|auftrag|auftrags|commande|pedido|ordine)(" + NUMBER + "|nummer)?",
                    "(job|trip|ride|task|transport|tracking|waybill|group)" + NUMBER + "?|(load|parcel|package)"
                            + NUMBER + "|ref|reference")
            .map(Pattern::compile)
            .toList();

    /** A column in which a row names the other stop. */
    private static final Pattern PARTNER = Pattern.compile(
            "(partner|pair|paired|linked|sibling|related|pickup|delivery)(with|to|for|of|stop)?" + NUMBER + "?");

    /** The places of a shipment's stops among the visits. */
    record Pair(int pickup, int delivery) {}

    final List<Visit> visits = new ArrayList<>();
    final List<Pair> pairs = new ArrayList<>();

    private final SheetLayout layout;
    private final TextFile file;
    private final ProblemBuilder builder;

    /** The visits that look like a shipment's, and lack their partner. */
    private final List<Visit> lone = new ArrayList<>();

    ShipmentRows(SheetLayout layout, List<CsvTable.Row> rows, TextFile file, ProblemBuilder builder) {
        this.layout = layout;
        this.file = file;
        this.builder = builder;
        StopColumns pickup = layout.pickup;
        if (pickup == null) {
            rows.forEach(row -> visits.add(new Visit(row, layout.place, kind(layout, row), "")));
            pairByOrder();
        } else {
            IntStream.range(0, rows.size()).forEach(at -> split(rows.get(at), at, pickup));
            String open = layout.place.heading(StopField.OPEN);
            if (!open.isEmpty()
                    && StopField.of(open) != null
                    && !Headings.key(open).startsWith("deliver")) {
                builder.warn("The column " + Tokens.quote(open)
                        + " was read as the delivery's earliest time. If it is the"
                        + " pickup's, put that word in its heading.");
            }
        }
        if (!lone.isEmpty()) {
            Visit first = lone.get(0);
            builder.warn((first.kind() == Visit.Kind.PICKUP ? "The pickup on " : "The delivery on ")
                    + file.place(first.row().line())
                    + (first.kind() == Visit.Kind.PICKUP
                            ? " has no delivery, so its goods go to the depot"
                            : " has no pickup, so its goods come from the depot")
                    + (lone.size() > 1 ? "; " + lone.size() + " rows in all lack a partner" : "")
                    + ". If it is a shipment, add its other stop.");
        }
    }

    private static Visit.Kind kind(SheetLayout layout, CsvTable.Row row) {
        return layout.column("type") < 0
                ? Visit.Kind.UNSAID
                : RowKinds.kind(layout.heading("type"), row.cell(layout.column("type")));
    }

    /** The column that names each row's shipment. */
    static Optional<Integer> orderColumn(SheetLayout layout, List<CsvTable.Row> rows) {
        int id = layout.place.column(StopField.ID);
        List<Integer> free = Stream.concat(layout.unclaimed().stream(), Stream.of(id))
                .filter(column -> column >= 0)
                .sorted(Comparator.comparing(layout.headings::get))
                .toList();
        Stream<Integer> orders = ORDERS.stream()
                .flatMap(order -> free.stream()
                        .filter(column -> order.matcher(Headings.key(layout.headings.get(column)))
                                .matches()));
        if (layout.pickup != null) {
            return orders.filter(column -> rows.stream()
                            .skip(1)
                            .noneMatch(row -> row.cell(column).isEmpty()))
                    .findFirst();
        }
        if (layout.column("type") < 0) {
            return Optional.empty();
        }
        // One id for two rows is an order too, unless they are at one place: a customer who also returns something.
        boolean idIsOrder = Headings.key(layout.place.heading(StopField.ID)).matches(NUMBER)
                && rows.stream()
                                .map(row -> List.of(row.cell(id), layout.place.place(row)))
                                .distinct()
                                .count()
                        == rows.size();
        return Stream.of(
                        orders,
                        free.stream().filter(column -> isPartner(layout, column)),
                        Stream.of(id).filter(column -> idIsOrder))
                .flatMap(Function.identity())
                .filter(column -> orders(layout, rows, column).values().stream()
                        .anyMatch(order -> order.stream()
                                        .map(at -> kind(layout, rows.get(at)))
                                        .distinct()
                                        .count()
                                > 1))
                .findFirst();
    }

    private static boolean isPartner(SheetLayout layout, int column) {
        return PARTNER.matcher(Headings.key(layout.headings.get(column))).matches();
    }

    /** The places of the pickups and deliveries that share a value in this column, or of which one names the other. */
    private static Map<String, List<Integer>> orders(SheetLayout layout, List<CsvTable.Row> rows, int column) {
        int id = layout.place.column(StopField.ID);
        Map<String, List<Integer>> orders = group(layout, rows, row -> row.cell(column));
        if (!isPartner(layout, column)
                || orders.values().stream()
                        .anyMatch(order -> order.stream()
                                        .map(at -> kind(layout, rows.get(at)))
                                        .distinct()
                                        .count()
                                > 1)) {
            return orders;
        }
        Visit.Kind naming = rows.stream()
                        .anyMatch(row -> kind(layout, row) == Visit.Kind.DELIVERY
                                && !row.cell(column).isEmpty())
                ? Visit.Kind.DELIVERY
                : Visit.Kind.PICKUP;
        return group(layout, rows, row -> row.cell(kind(layout, row) == naming ? column : id));
    }

    private static Map<String, List<Integer>> group(
            SheetLayout layout, List<CsvTable.Row> rows, Function<CsvTable.Row, String> order) {
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        for (int at = 0; at < rows.size(); at++) {
            Visit.Kind kind = kind(layout, rows.get(at));
            String name = IdIndex.fold(order.apply(rows.get(at)));
            if ((kind == Visit.Kind.PICKUP || kind == Visit.Kind.DELIVERY) && !name.matches("-?|n/a")) {
                groups.computeIfAbsent(name, key -> new ArrayList<>()).add(at);
            }
        }
        return groups;
    }

    private void pairByOrder() {
        if (layout.column("order") < 0) {
            warnOfNoOrders();
            return;
        }
        for (List<Integer> order : orders(
                        layout, visits.stream().map(Visit::row).toList(), layout.column("order"))
                .values()) {
            List<Integer> pickups = order.stream()
                    .filter(at -> visits.get(at).kind() == Visit.Kind.PICKUP)
                    .toList();
            if (pickups.isEmpty() || pickups.size() == order.size()) {
                order.forEach(at -> lone.add(visits.get(at)));
            } else if (order.size() > 2) {
                CsvTable.Row row = visits.get(order.get(2)).row();
                throw file.error(
                        row.line(),
                        "the order " + Tokens.quote(row.cell(layout.column("order"))) + " has " + order.size()
                                + " stops, and a shipment has one pickup and one delivery. Give"
                                + " each shipment two rows and an order of its own, even where"
                                + " places repeat.");
            } else {
                pair(pickups.get(0), order.get(1 - order.indexOf(pickups.get(0))));
            }
        }
    }

    /** As many pickups as deliveries may be meant as pairs. */
    private void warnOfNoOrders() {
        long pickups = visits.stream()
                .filter(visit -> visit.kind() == Visit.Kind.PICKUP)
                .count();
        if (pickups > 0
                && pickups
                        == visits.stream()
                                .filter(visit -> visit.kind() == Visit.Kind.DELIVERY)
                                .count()) {
            builder.warn("No pickup shares an order with a delivery, so what is picked up goes to"
                    + " the depot. If they are shipments, give --column order=HEADING.");
        }
    }

    private void pair(int pickup, int delivery) {
        pairs.add(new Pair(pickup, delivery));
        int column = layout.place.column(StopField.ID);
        String id = visits.get(pickup).row().cell(column);
        if (!id.isEmpty() && id.equals(visits.get(delivery).row().cell(column))) {
            visits.set(pickup, visits.get(pickup).named(id + " pickup"));
            visits.set(delivery, visits.get(delivery).named(id + " delivery"));
        }
    }

    /** A row with one of its two places is an ordinary stop, or the depot. */
    private void split(CsvTable.Row row, int at, StopColumns first) {
        String order = Stream.of(layout.column("order"), layout.place.column(StopField.ID))
                .map(row::cell)
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse(Integer.toString(at + 1));
        boolean byNames = !first.isPlaced();
        Visit pickup = new Visit(row, first, Visit.Kind.PICKUP, "");
        Visit delivery = new Visit(row, layout.place, Visit.Kind.DELIVERY, "");
        boolean depot = row.cells().stream().anyMatch(DepotSigns::isName)
                && first.place(row).equals(layout.place.place(row));
        if (first.hasPlace(row) && layout.place.hasPlace(row) && !depot) {
            pairs.add(new Pair(visits.size(), visits.size() + 1));
            visits.add(byNames ? pickup : pickup.named(order + " pickup"));
            visits.add(byNames ? delivery : delivery.named(order + " delivery"));
            return;
        }
        Visit only = first.hasPlace(row) && !depot ? pickup : delivery;
        StopColumns other = only.kind() == Visit.Kind.PICKUP ? layout.place : first;
        boolean timed = Stream.concat(
                        other.windows.columns().stream(),
                        Stream.of(other.column(StopField.OPEN), other.column(StopField.CLOSE)))
                .anyMatch(column -> !row.cell(column).isEmpty());
        boolean base = depot
                || DepotSigns.isName(order)
                || (at == 0
                        && layout.loads.fields().keySet().stream()
                                .allMatch(column -> row.cell(column).matches("0?")));
        if (timed && !depot) {
            throw file.error(
                    row.line(),
                    "the shipment " + Tokens.quote(order)
                            + " has only one stop, and times for the other. Give both places, or clear those times.");
        }
        visits.add(byNames ? only : only.named(order));
        if (!base) {
            lone.add(only);
        }
    }
}
