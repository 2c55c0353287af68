package dev.hybrid.io.benchmark;

import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.Load;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Shipment;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;

/** Pairs the rows of Li and Lim's and of LKH's files, in which a pickup and its delivery name each other. */
final class ShipmentRows {
    private static final String NOBODY = "0";

    private record Row(String id, double amount, String pickup, String delivery, int line) {}

    private final TextFile file;
    private final Tokens tokens;
    private final Map<String, Row> rows = new LinkedHashMap<>();

    ShipmentRows(TextFile file, Tokens tokens) {
        this.file = file;
        this.tokens = tokens;
    }

    /** Takes the row that was just read. The amount is negative at a delivery, and a partner of 0 is none. */
    void add(String id, double amount, double pickup, double delivery) {
        rows.put(id, new Row(id, amount, plain(pickup), plain(delivery), tokens.line()));
    }

    void addTo(ProblemBuilder builder) {
        for (Row row : rows.values()) {
            if (!row.pickup.equals(NOBODY) && !row.delivery.equals(NOBODY)) {
                throw file.error(row.line, "stop " + row.id + " names both a pickup and a delivery. Set one to 0.");
            } else if (!row.pickup.equals(NOBODY)) {
                partner(row, row.pickup);
            } else if (!row.delivery.equals(NOBODY)) {
                Row delivery = partner(row, row.delivery);
                if (row.amount < 0 || delivery.amount != -row.amount) {
                    throw file.error(
                            row.line,
                            "stop " + row.id + " has the load " + plain(row.amount) + ", and its delivery "
                                    + delivery.id + " has " + plain(delivery.amount)
                                    + ". Give the pickup the amount, and the delivery its negative.");
                }
                builder.shipment(new Shipment(
                        row.id, delivery.id, Load.of(row.amount), file.name() + " line " + row.line + ": "));
            } else if (row.amount != 0) {
                throw file.error(
                        row.line, "stop " + row.id + " has a load, but no pickup or delivery. Name its partner.");
            }
        }
    }

    private Row partner(Row row, String id) {
        Row other = rows.get(id);
        if (other == null) {
            throw file.error(
                    row.line,
                    "stop " + row.id + " is paired with " + id + ", which has no row. Check that the file is whole.");
        }
        if (!(row.pickup.equals(NOBODY) ? other.pickup : other.delivery).equals(row.id)) {
            throw file.error(
                    row.line,
                    "stop " + row.id + " is paired with " + id + ", whose row does not name it in return."
                            + " Let a pickup and its delivery name each other.");
        }
        return other;
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
