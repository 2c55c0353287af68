package dev.hybrid.exact.pricing;

import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Some arcs, with the lists of each stop's neighbours in both directions. Immutable. */
final class ArcSet {
    /** What a tick of waiting between two stops counts against their being neighbours. */
    private static final double WAITING_SHARE = 0.2;

    private final int size;
    private final BitSet arcs;
    private final int[][] after;
    private final int[][] before;

    /** The bit of an arc is its tail times the size, plus its head. */
    ArcSet(int size, BitSet arcs) {
        this.size = size;
        this.arcs = arcs;
        after = new int[size][];
        before = new int[size][];
        int[] outs = new int[size];
        int[] ins = new int[size];
        for (int arc = arcs.nextSetBit(0); arc >= 0; arc = arcs.nextSetBit(arc + 1)) {
            outs[arc / size]++;
            ins[arc % size]++;
        }
        for (int stop = 0; stop < size; stop++) {
            after[stop] = new int[outs[stop]];
            before[stop] = new int[ins[stop]];
        }
        for (int arc = arcs.nextSetBit(0); arc >= 0; arc = arcs.nextSetBit(arc + 1)) {
            after[arc / size][--outs[arc / size]] = arc % size;
            before[arc % size][--ins[arc % size]] = arc / size;
        }
    }

    static ArcSet all(RoutingModel model) {
        int size = model.end + 1;
        BitSet arcs = new BitSet();
        for (int arc = 0; arc < size * size; arc++) {
            arcs.set(arc, model.hasArc(arc / size, arc % size));
        }
        return new ArcSet(size, arcs);
    }

    int[][] next(boolean forward) {
        return forward ? after : before;
    }

    int count() {
        return arcs.cardinality();
    }

    boolean carries(int[] stops) {
        for (int at = 0; at <= stops.length; at++) {
            if (!arcs.get(arc(stops, at))) {
                return false;
            }
        }
        return true;
    }

    private int arc(int[] stops, int at) {
        return (at == 0 ? 0 : stops[at - 1]) * size + (at == stops.length ? size - 1 : stops[at]);
    }

    /** The depot's arcs, and each customer's few nearest ones in and out. */
    ArcSet nearest(RoutingModel model, int count) {
        BitSet near = new BitSet();
        for (int stop = 0; stop < size; stop++) {
            int at = stop;
            int most = stop % model.end == 0 ? size : count;
            IntStream.of(after[at])
                    .boxed()
                    .sorted(Comparator.comparingDouble(to -> remoteness(model, at, to)))
                    .limit(most)
                    .forEach(to -> near.set(at * size + to));
            IntStream.of(before[at])
                    .boxed()
                    .sorted(Comparator.comparingDouble(from -> remoteness(model, from, at)))
                    .limit(most)
                    .forEach(from -> near.set(from * size + at));
        }
        return new ArcSet(size, near);
    }

    private static double remoteness(RoutingModel model, int from, int to) {
        long wait = model.problem.open(to) - model.leg[from][to] - model.due[from];
        return (double) (model.leg[from][to] - model.problem.service(from))
                + WAITING_SHARE * (double) Math.max(0, wait);
    }

    /** These and the routes' arcs; this very set if it has them all. */
    ArcSet with(Iterable<int[]> routes) {
        BitSet more = (BitSet) arcs.clone();
        for (int[] stops : routes) {
            IntStream.rangeClosed(0, stops.length).forEach(at -> more.set(arc(stops, at)));
        }
        return more.equals(arcs) ? this : new ArcSet(size, more);
    }

    ArcSet within(ArcSet other) {
        BitSet both = (BitSet) arcs.clone();
        both.and(other.arcs);
        return new ArcSet(size, both);
    }
}
