package dev.hybrid.exact.path;

import dev.hybrid.exact.dp.Core;
import dev.hybrid.exact.dp.Halt;
import dev.hybrid.exact.dp.LabelStore;
import dev.hybrid.exact.dp.Steering;
import dev.hybrid.portfolio.Lane;
import java.util.Arrays;

/** Spells out, without dominance, all paths of a solved relaxation that are within some width of the cheapest. */
final class CoreBuilder implements Steering.CoreSource {
    private static final int SLOTS = 1 << 14;

    private final Relaxation relaxation;
    private final Layers layers;
    private final Lane lane;
    private final int[] firstNode;
    private final int[] lastNode;
    private final int[] stops;
    private long[] nodeCost = new long[1 << 10];
    private long[] nodeMask = new long[1 << 10];

    // The remembered sets met at one place, in a hash table, each with a chain of the arcs that lead to it.
    private final int[] slotPlace = new int[SLOTS];
    private final long[] slotMask = new long[SLOTS];
    private final long[] slotCompletion = new long[SLOTS];
    private final long[] slotCost = new long[SLOTS];
    private final int[] slotArc = new int[SLOTS];
    private final int[] slots = new int[SLOTS / 2];
    private int slotCount;
    private int[] arcTail = new int[1 << 10];
    private int[] arcNext = new int[1 << 10];
    private long[] arcCost = new long[1 << 10];
    private int arcCount;

    CoreBuilder(Relaxation relaxation, Lane lane) {
        this.relaxation = relaxation;
        this.lane = lane;
        layers = relaxation.layers;
        firstNode = new int[layers.places()];
        lastNode = new int[layers.places()];
        stops = new int[layers.size];
    }

    @Override
    public boolean fill(Core core, long limit, double unit, int maxArcs) {
        core.clear();
        Arrays.fill(slotPlace, -1);
        lastNode[layers.place(layers.top, 0)] = 1;
        for (int level = layers.top - 1; level >= 0; level--) {
            Halt.unless(lane);
            for (int stop = 1; stop < layers.size; stop++) {
                gather(level, stop, limit - relaxation.paid());
                emit(core, layers.place(level, stop), stop, unit);
                if (core.arcs() > maxArcs) {
                    return false;
                }
            }
        }
        long cheapest = relaxation.completions.cheapest(layers.place(layers.top, 0), 0, LabelStore.NONE);
        int before = core.arcs();
        core.addNode(0);
        for (int stop = 1; stop < layers.size; stop++) {
            for (int node = firstNode[stop]; node < lastNode[stop]; node++) {
                core.addArc(
                        node, (int) ((double) (nodeCost[node] + layers.price(0, stop, layers.size) - cheapest) / unit));
            }
        }
        return core.arcs() > before;
    }

    private void gather(int level, int to, long limit) {
        slotCount = 0;
        arcCount = 0;
        int place = layers.place(level, to);
        int above = level + layers.step[to];
        long hope = limit - relaxation.completions.cheapest(place, 0, LabelStore.NONE);
        int count = relaxation.arcs.list(relaxation.arcs.before, place, stops);
        for (int index = 0; index < count; index++) {
            int from = stops[index];
            int previous = layers.place(above, from);
            for (int node = firstNode[previous]; node < lastNode[previous]; node++) {
                long total = nodeCost[node] + relaxation.cost(above, from, to);
                if (total < hope && (nodeMask[node] & relaxation.memories.barrier(from, to)) == 0) {
                    int slot = slotOf(place, relaxation.memories.pass(nodeMask[node], from, to));
                    if (slot >= 0 && total + slotCompletion[slot] < limit) {
                        link(slot, node, total);
                    }
                }
            }
        }
    }

    /** Returns -1 when the table is full; the core is then merely smaller. */
    private int slotOf(int place, long mask) {
        int slot = (int) ((mask * 0x9E3779B97F4A7C15L) >>> 50);
        while (slotPlace[slot] == place && slotMask[slot] != mask) {
            slot = (slot + 1) % SLOTS;
        }
        if (slotPlace[slot] != place) {
            if (slotCount == slots.length) {
                return -1;
            }
            slots[slotCount++] = slot;
            slotPlace[slot] = place;
            slotMask[slot] = mask;
            slotCompletion[slot] = relaxation.completions.cheapest(place, mask, LabelStore.NONE);
            slotCost[slot] = LabelStore.NONE;
            slotArc[slot] = -1;
        }
        return slot;
    }

    private void link(int slot, int tail, long total) {
        if (arcCount == arcTail.length) {
            arcTail = Arrays.copyOf(arcTail, 2 * arcCount);
            arcNext = Arrays.copyOf(arcNext, 2 * arcCount);
            arcCost = Arrays.copyOf(arcCost, 2 * arcCount);
        }
        arcTail[arcCount] = tail;
        arcCost[arcCount] = total;
        arcNext[arcCount] = slotArc[slot];
        slotArc[slot] = arcCount++;
        slotCost[slot] = Math.min(slotCost[slot], total);
    }

    private void emit(Core core, int place, int stop, double unit) {
        firstNode[place] = core.nodes();
        for (int index = 0; index < slotCount; index++) {
            int slot = slots[index];
            if (slotArc[slot] >= 0) {
                int node = core.addNode(stop);
                if (node == nodeCost.length) {
                    nodeCost = Arrays.copyOf(nodeCost, 2 * node);
                    nodeMask = Arrays.copyOf(nodeMask, 2 * node);
                }
                nodeCost[node] = slotCost[slot];
                nodeMask[node] = slotMask[slot];
                for (int arc = slotArc[slot]; arc >= 0; arc = arcNext[arc]) {
                    core.addArc(arcTail[arc], (int) ((double) (arcCost[arc] - slotCost[slot]) / unit));
                }
            }
        }
        lastNode[place] = core.nodes();
    }
}
