package dev.hybrid.exact.trees;

import dev.hybrid.result.Certificate.CapacityCut;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The rounded capacity cuts in the LP: the legs that cross a set's border are at least twice its vehicles. */
final class CutPool {
    /** A cut goes after this many rounds without a price. Keeping it longer slows each step. */
    private static final int IDLE_ROUNDS = 2;

    /** All prices times their sets' sizes stay below this, so that no sum overflows. */
    private static final double MAX_TOTAL = 0x1p56;

    /** One cut, and its dual. */
    static final class Row {
        final int[] stops;
        final long vehicles;
        double dual;
        private final long hash;
        private int idle;

        private Row(int[] stops, long vehicles, long hash) {
            this.stops = stops;
            this.vehicles = vehicles;
            this.hash = hash;
        }
    }

    final List<Row> rows = new ArrayList<>();

    private final ArcCosts costs;
    private final Set<Long> hashes = new HashSet<>();

    CutPool(ArcCosts costs) {
        this.costs = costs;
    }

    /** Takes the array, and adds its cut unless that is there. */
    void add(int[] stops) {
        long hash = 0;
        long demand = 0;
        for (int stop : stops) {
            long mixed = stop * 0x9E3779B97F4A7C15L;
            hash += (mixed ^ mixed >>> 29) * mixed;
            demand += costs.problem.demand(stop);
        }
        if (hashes.add(hash)) {
            Arrays.sort(stops);
            rows.add(new Row(stops, Math.min(stops.length, costs.vehicles(demand)), hash));
        }
    }

    void dropIdle() {
        for (Row row : rows) {
            row.idle = row.dual > 0 ? 0 : row.idle + 1;
        }
        rows.removeIf(row -> row.idle >= IDLE_ROUNDS && hashes.remove(row.hash));
    }

    /**
     * The cuts in the certificate's form. A dual y on the legs across a border is the same as y on each multiplier
     * within, and a price of 2y on the legs within.
     */
    List<CapacityCut> priced() {
        List<CapacityCut> cuts = new ArrayList<>();
        double total = 0;
        for (Row row : rows) {
            long price = 2 * costs.multiplier(row.dual);
            total += (double) price * row.stops.length;
            if (price > 0 && total < MAX_TOTAL) {
                cuts.add(new CapacityCut(row.stops, price));
            }
        }
        return cuts;
    }
}
