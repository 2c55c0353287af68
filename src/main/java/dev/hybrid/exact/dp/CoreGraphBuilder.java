package dev.hybrid.exact.dp;

import dev.hybrid.portfolio.Lane;
import java.util.Arrays;

/** Spells out, without dominance, all paths of a solved relaxation that are within some width of the cheapest. */
final class CoreGraphBuilder {
    private static final int SLOTS = 1 << 14;

    private final NgPathRelaxation relaxation;
    private final StateGraph graph;
    private final Lane lane;
    private final int[] firstNode;
    private final int[] lastNode;
    private final ArcList arcs = new ArcList();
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

    CoreGraphBuilder(NgPathRelaxation relaxation, Lane lane) {
        this.relaxation = relaxation;
        this.lane = lane;
        graph = relaxation.graph;
        firstNode = new int[graph.places()];
        lastNode = new int[graph.places()];
    }

    /**
     * Fills the core with the paths that cost less than the limit, and says whether it stayed within the arcs.
     *
     * @param unit the scaled cost for which one unit of the core stands
     */
    boolean fill(CoreGraph core, long limit, double unit, int maxArcs) {
        core.clear();
        Arrays.fill(slotPlace, -1);
        lastNode[0] = 1;
        for (int place = 1; place < graph.places() && core.arcs() <= maxArcs; place++) {
            WorkStopped.unless(lane);
            gather(place, limit - relaxation.paid());
            emit(core, place, graph.stopAt(place), unit);
        }
        return core.arcs() <= maxArcs && firstNode[graph.places() - 1] < core.nodes();
    }

    private void gather(int place, long limit) {
        slotCount = 0;
        arcCount = 0;
        long least = relaxation.completions.cheapest(place, 0, LabelStore.NONE);
        if (least == LabelStore.NONE) {
            return;
        }
        int to = graph.stopAt(place);
        graph.before(place, arcs);
        for (int arc = 0; arc < arcs.size(); arc++) {
            int from = arcs.stop(arc);
            for (int node = firstNode[arcs.place(arc)]; node < lastNode[arcs.place(arc)]; node++) {
                long total = nodeCost[node] + arcs.price(arc) - relaxation.multiplier(to);
                if (total + least < limit && (nodeMask[node] & relaxation.memories.barrier(from, to)) == 0) {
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

    private void emit(CoreGraph core, int place, int stop, double unit) {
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
