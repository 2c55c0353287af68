package dev.hybrid.exact.dp;

import dev.hybrid.portfolio.Lane;
import java.util.Arrays;

/**
 * The cheapest path through a graph that may visit a customer any number of times, within what the memories allow.
 * Each visit earns the customer's multiplier and all multipliers are paid once, so a real route costs what it did.
 */
public final class NgPathRelaxation {
    final StateGraph graph;
    final NgMemories memories;

    /** The ways from each place to the end, as of the last {@link #solve}. */
    final LabelStore completions;

    private final LabelStore approaches;
    private final Lane lane;
    private final ArcList arcs = new ArcList();
    private long[] multipliers;
    private long paid;
    private int[][] known = new int[0][];

    NgPathRelaxation(StateGraph graph, NgMemories memories, Lane lane, int labelCap) {
        this.graph = graph;
        this.memories = memories;
        this.lane = lane;
        completions = new LabelStore(graph.places(), labelCap);
        approaches = new LabelStore(graph.places(), labelCap);
        multipliers = new long[graph.stops()];
    }

    long[] multipliers() {
        return multipliers;
    }

    public long multiplier(int stop) {
        return multipliers[stop];
    }

    /** The sum of the multipliers. */
    public long paid() {
        return paid;
    }

    /**
     * A bound on the rest of a real route from this place, less that rest's multipliers, if it has served this set.
     * It is {@link LabelStore#NONE} if it would not be below the limit.
     */
    public long rest(int place, long[] served, long limit) {
        if (completions.cheapest(place, 0, limit) == LabelStore.NONE) {
            return LabelStore.NONE;
        }
        long mask = 0;
        for (int customer : known[graph.stopAt(place)]) {
            mask |= memories.bit(customer) & -(served[customer >>> 6] >>> customer & 1);
        }
        return completions.cheapest(place, mask, limit);
    }

    /** Labels the graph from the end, and returns the scaled bound; it is huge if no path is left. */
    long solve(long[] newMultipliers) {
        multipliers = newMultipliers;
        paid = Arrays.stream(multipliers).sum();
        memories.update();
        known = new int[graph.stops()][];
        Arrays.setAll(known, memories::knownAt);
        completions.clear();
        completions.offer(0, 0);
        completions.close(graph.places() - 1);
        for (int place = graph.places() - 2; place >= 0; place--) {
            WorkStopped.unless(lane);
            graph.after(place, arcs);
            int from = graph.stopAt(place);
            for (int arc = 0; arc < arcs.size(); arc++) {
                int to = arcs.stop(arc);
                completions.extend(completions, arcs.place(arc), arcs.price(arc) - multipliers[to], memories, to, from);
            }
            completions.close(place);
        }
        return paid + completions.cheapest(0, 0, LabelStore.NONE);
    }

    /**
     * Deletes each arc on which no path is below the limit. A real route is such a path at its own cost, so no route
     * below the limit loses an arc. Needs the labels of {@link #solve}, and leaves them valid for such routes.
     */
    void prune(long limit) {
        approaches.clear();
        approaches.offer(paid, 0);
        approaches.close(0);
        for (int place = 1; place < graph.places() - 1; place++) {
            WorkStopped.unless(lane);
            graph.before(place, arcs);
            for (int arc = 0; arc < arcs.size(); arc++) {
                if (!approach(arc, place, limit)) {
                    graph.delete(place, arcs.key(arc));
                }
            }
            approaches.close(place);
        }
    }

    /** Extends the paths over one arc, and says whether any of them can still end below the limit. */
    private boolean approach(int arc, int place, long limit) {
        int previous = arcs.place(arc);
        int from = arcs.stop(arc);
        int to = graph.stopAt(place);
        long cost = arcs.price(arc) - multipliers[to];
        long barrier = memories.barrier(from, to);
        long floor = memories.pass(0, from, to);
        long hope = limit - completions.cheapest(place, floor, LabelStore.NONE);
        boolean used = false;
        for (int label = approaches.first(previous); label < approaches.last(previous); label++) {
            long total = approaches.cost(label) + cost;
            if (total >= hope) {
                break;
            }
            if ((approaches.mask(label) & barrier) == 0) {
                long mask = memories.pass(approaches.mask(label), from, to);
                if (completions.cheapest(place, mask, limit - total) != LabelStore.NONE) {
                    used = true;
                    approaches.offer(total, mask);
                }
                if (mask == floor) {
                    break;
                }
            }
        }
        return used;
    }
}
