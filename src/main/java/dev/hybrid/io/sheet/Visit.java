package dev.hybrid.io.sheet;

import dev.hybrid.io.text.CsvTable;

/**
 * A stop as a sheet has it: a row, or one of a row's two places.
 *
 * @param id empty if the columns give it
 */
record Visit(CsvTable.Row row, StopColumns columns, Kind kind, String id) {
    /** What the sheet says is done there. */
    enum Kind {
        UNSAID,
        DELIVERY,
        PICKUP,
        /** A pickup that goes to the depot, even if its order has a delivery too. */
        RETURN
    }

    Visit named(String other) {
        return new Visit(row, columns, kind, other);
    }
}
