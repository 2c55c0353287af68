package dev.hybrid.exact.pricing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The settled labels of one direction, as ways to complete a path that comes from the other. */
final class Completions {
    private static final int BLOCK = 16;

    /**
     * A path as it gets to a vertex, before the stop adds anything.
     *
     * @param factor what multiplies a label's time, or its weight, into the latency that the two parts cause together
     */
    record Arrival(int vertex, long time, long use, long factor, int ng, int owed, long low, long high) {}

    /** The labels of one vertex, in the order of their keys. */
    private static final class Column {
        private PathLabel[] labels = {};
        private long[] keys = {};
        /** The least cost up to each label. */
        private long[] cheapest = {};
        /** For each block of labels, their least cost and their least time or weight. */
        private long[] blocks = {};

        private int count;
    }

    /** The labels and blocks that it has looked at. */
    long looks;

    private final Resources resources;
    private final Duals duals;
    private final boolean forward;
    private final @Nullable Column[] columns;

    Completions(LabelGraph arcs, Duals duals, boolean forward) {
        resources = arcs.resources;
        this.duals = duals;
        this.forward = forward;
        columns = new Column[arcs.stopOf.length];
    }

    void add(PathLabel label) {
        Column known = columns[label.vertex];
        Column column = known == null ? new Column() : known;
        columns[label.vertex] = column;
        int at = column.count++;
        if (at == column.labels.length) {
            int room = 2 * at + 4;
            column.labels = Arrays.copyOf(column.labels, room);
            column.keys = Arrays.copyOf(column.keys, room);
            column.cheapest = Arrays.copyOf(column.cheapest, room);
            column.blocks = Arrays.copyOf(column.blocks, 2 * room / BLOCK + 2);
        }
        int block = at / BLOCK * 2;
        boolean first = at % BLOCK == 0;
        column.blocks[block] = first ? label.cost : Math.min(label.cost, column.blocks[block]);
        column.blocks[block + 1] = first ? factor(label) : Math.min(factor(label), column.blocks[block + 1]);
        column.labels[at] = label;
        column.keys[at] = label.key;
        column.cheapest[at] = at == 0 ? label.cost : Math.min(label.cost, column.cheapest[at - 1]);
    }

    /** Whether some label at the vertex completes the path for less than the budget. */
    boolean meets(Arrival path, long budget) {
        Column column = columns[path.vertex];
        if (column == null || column.cheapest[column.count - 1] >= budget) {
            return false;
        }
        PricingGraph graph = resources.graph;
        long timeLeft = graph.limitsTime ? resources.forward.horizon - path.time : Long.MAX_VALUE;
        long keyLeft = graph.byWeight && !forward
                ? Long.MAX_VALUE
                : graph.timed ? timeLeft : resources.span() - resources.key(path.use);
        for (int at = lastWithin(column, keyLeft); at >= 0 && column.cheapest[at] < budget; at--) {
            int block = at / BLOCK * 2;
            looks++;
            if (Math.addExact(column.blocks[block], Math.multiplyExact(path.factor, column.blocks[block + 1]))
                    >= budget) {
                at -= at % BLOCK;
                continue;
            }
            PathLabel label = column.labels[at];
            long cost = Math.addExact(label.cost, Math.multiplyExact(path.factor, factor(label)));
            if (cost < budget
                    && ((label.ng & path.ng) | (label.owed & path.owed)) == 0
                    && label.time <= timeLeft
                    && resources.fits(label.use + path.use)
                    && cost
                                    + duals.penalty(label.lowState & path.low, 0)
                                    + duals.penalty(label.highState & path.high, 1)
                            < budget) {
                return true;
            }
        }
        return false;
    }

    private long factor(PathLabel label) {
        return forward ? label.time : label.weight;
    }

    private static int lastWithin(Column column, long most) {
        int low = 0;
        for (int high = column.count; low < high; ) {
            int middle = (low + high) >>> 1;
            if (column.keys[middle] <= most) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }
}
