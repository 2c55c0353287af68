package dev.hybrid.exact.path;

import dev.hybrid.exact.dp.Halt;
import dev.hybrid.exact.dp.LabelStore;
import dev.hybrid.exact.dp.Memories;
import dev.hybrid.portfolio.Lane;

/**
 * The cheapest path through the layers that may visit a customer any number of times, within what the memories allow.
 * Each visit earns the customer's multiplier and all multipliers are paid once, so a real route costs what it did.
 */
final class Relaxation {
    final Layers layers;
    final Arcs arcs;
    final Memories memories;

    /** The ways from each place to the end, as of the last {@link #solve}. */
    final LabelStore completions;

    private final LabelStore approaches;
    private final Lane lane;
    private final int[] stops;
    private long[] multipliers;
    private long paid;

    Relaxation(Layers layers, Lane lane, int labelCap) {
        this.layers = layers;
        this.lane = lane;
        arcs = new Arcs(layers);
        for (int level = 1; level <= layers.top; level++) {
            Halt.unless(lane);
            arcs.fill(level);
        }
        memories = new Memories(layers.size);
        completions = new LabelStore(layers.places(), labelCap);
        approaches = new LabelStore(layers.places(), labelCap);
        stops = new int[layers.size];
        multipliers = new long[layers.size];
    }

    long[] multipliers() {
        return multipliers;
    }

    /** The sum of the multipliers. */
    long paid() {
        return paid;
    }

    /** The reduced cost of an arc. */
    long cost(int level, int from, int to) {
        return layers.price(level, from, to) - multipliers[to];
    }

    /** Labels the graph from the end, and returns the scaled bound; it is huge if no path is left. */
    long solve(long[] newMultipliers) {
        multipliers = newMultipliers;
        paid = 0;
        for (long multiplier : multipliers) {
            paid += multiplier;
        }
        memories.update();
        completions.clear();
        for (int stop = 1; stop < layers.size; stop++) {
            completions.offer(layers.price(0, stop, layers.size), 0);
            completions.close(layers.place(0, stop));
        }
        for (int level = 1; level <= layers.top; level++) {
            for (int stop = 0; stop < layers.size; stop++) {
                Halt.unless(lane);
                complete(level, stop);
            }
        }
        return paid + completions.cheapest(layers.place(layers.top, 0), 0, LabelStore.NONE);
    }

    private void complete(int level, int from) {
        int place = layers.place(level, from);
        int count = arcs.list(arcs.after, place, stops);
        for (int index = 0; index < count; index++) {
            int to = stops[index];
            int next = layers.place(level - layers.step[to], to);
            long cost = cost(level, from, to);
            long barrier = memories.barrier(to, from);
            long floor = memories.pass(0, to, from);
            for (int label = completions.first(next); label < completions.last(next); label++) {
                long total = completions.cost(label) + cost;
                if (total >= completions.ceiling()) {
                    break;
                }
                if ((completions.mask(label) & barrier) == 0) {
                    long mask = memories.pass(completions.mask(label), to, from);
                    completions.offer(total, mask);
                    if (mask == floor) {
                        // The labels after this one cost more, and can remember no less.
                        break;
                    }
                }
            }
        }
        completions.close(place);
    }

    /**
     * Deletes each arc on which no path is below the limit. A real route is such a path at its own cost, so no route
     * below the limit loses an arc. Needs the labels of {@link #solve}, and leaves them valid for such routes.
     */
    void prune(long limit) {
        approaches.clear();
        approaches.offer(0, 0);
        approaches.close(layers.place(layers.top, 0));
        for (int level = layers.top - 1; level >= 0; level--) {
            for (int stop = 1; stop < layers.size; stop++) {
                Halt.unless(lane);
                int place = layers.place(level, stop);
                int count = arcs.list(arcs.before, place, stops);
                for (int index = 0; index < count; index++) {
                    if (!approach(level + layers.step[stop], stops[index], stop, limit - paid)) {
                        arcs.delete(level + layers.step[stop], stops[index], stop);
                    }
                }
                approaches.close(place);
            }
        }
    }

    /** Extends the paths over one arc, and says whether any of them can still end below the limit. */
    private boolean approach(int level, int from, int to, long limit) {
        int previous = layers.place(level, from);
        int place = layers.place(level - layers.step[to], to);
        long cost = cost(level, from, to);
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
