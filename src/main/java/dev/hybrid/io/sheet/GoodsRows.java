package dev.hybrid.io.sheet;

import dev.hybrid.io.text.CsvTable;
import dev.hybrid.io.text.NumberParser;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Load;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Quantity;
import dev.hybrid.problem.Shipment;
import dev.hybrid.problem.Stop;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Gives a sheet's stops their loads and their vehicles, and the builder their shipments. */
final class GoodsRows {
    private static final Pattern BETWEEN_IDS = Pattern.compile("[,;|/\\r\\n]|\\hor\\h");
    private static final Pattern ANY = Pattern.compile("(?i)[-\u2013*]?|any|all|none|n/a|unassigned");

    private final SheetLayout layout;
    private final NumberParser numerals;
    private final TextFile file;
    private final ProblemBuilder builder;

    GoodsRows(SheetLayout layout, NumberParser numerals, TextFile file, ProblemBuilder builder) {
        this.layout = layout;
        this.numerals = numerals;
        this.file = file;
        this.builder = builder;
    }

    /** The stops are those of the visits, and are replaced in their list. */
    void read(ShipmentRows rows, List<Stop> stops) {
        layout.loads.tell(builder.sheetRules());
        builder.sheetRules().pins(layout.heading("vehicles"));
        Set<Integer> shipped = new HashSet<>();
        for (ShipmentRows.Pair pair : rows.pairs) {
            shipped.addAll(List.of(pair.pickup(), pair.delivery()));
            CsvTable.Row first = rows.visits.get(pair.pickup()).row();
            CsvTable.Row second = rows.visits.get(pair.delivery()).row();
            if (first.cell(rows.visits.get(pair.pickup()).columns().column(StopField.WEIGHT))
                    .isEmpty()) {
                // Among priorities in words, an empty cell has become the normal one.
                stops.set(pair.pickup(), stops.get(pair.pickup()).weight(0));
            }
            file.located(
                    second.line(),
                    () -> builder.shipment(new Shipment(
                            stops.get(pair.pickup()).id(),
                            stops.get(pair.delivery()).id(),
                            amount(first, second),
                            source(second) + ": ")));
        }
        for (int at = 0; at < stops.size(); at++) {
            Visit visit = rows.visits.get(at);
            Stop stop = pinned(stops.get(at), visit.row());
            stops.set(at, shipped.contains(at) ? stop : file.located(visit.row().line(), () -> loaded(stop, visit)));
        }
    }

    private String source(CsvTable.Row row) {
        return file.name() + " " + file.place(row.line());
    }

    /** It may stand in either row, as a demand or as a pickup. */
    private Load amount(CsvTable.Row pickup, CsvTable.Row delivery) {
        Cargo amount = Cargo.NONE;
        for (CsvTable.Row row : List.of(pickup, delivery)) {
            for (Cargo given : List.of(layout.loads.pickup(row, numerals), layout.loads.demand(row, numerals))) {
                if (!amount.agreesWith(given.unsigned())) {
                    throw new InputException("the shipment's amounts differ: " + amount.namedLoad()
                            + " is picked up on " + file.place(pickup.line()) + ", and "
                            + given.unsigned().namedLoad() + " is delivered. Give it one amount.");
                }
                amount = amount.or(given.unsigned());
            }
        }
        return amount.namedLoad();
    }

    /** In a pickup's row, the sheet's only load is what is collected. */
    private Stop loaded(Stop stop, Visit visit) {
        Cargo demand = layout.loads.demand(visit.row(), numerals);
        Cargo pickup = layout.loads.pickup(visit.row(), numerals);
        if ((visit.kind() == Visit.Kind.PICKUP || visit.kind() == Visit.Kind.RETURN) && pickup.isZero()) {
            pickup = demand.unsigned();
            demand = Cargo.NONE;
        } else if (visit.kind() == Visit.Kind.DELIVERY) {
            demand = demand.unsigned();
        }
        Stop brought = stop.demand(demand.load()).unit(Quantity.DEMAND, demand.unit());
        return pickup.isZero() ? brought : brought.pickup(pickup.load()).unit(Quantity.PICKUP, pickup.unit());
    }

    private Stop pinned(Stop stop, CsvTable.Row row) {
        String cell = row.cell(layout.column("vehicles"));
        return ANY.matcher(cell).matches() ? stop : stop.vehicles(ids(cell)).source(source(row));
    }

    /** The names in one cell. */
    static List<String> ids(String cell) {
        return BETWEEN_IDS
                .splitAsStream(Normalizer.normalize(cell, Normalizer.Form.NFC))
                .map(String::strip)
                .filter(id -> !id.isEmpty())
                .toList();
    }
}
