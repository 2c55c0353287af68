package dev.hybrid.exact.pricing;

import dev.hybrid.exact.cover.RouteColumn;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Some arcs of a pricing graph. Immutable. */
final class ArcSet {
    /** What a tick of waiting between two stops counts against their being neighbours. */
    private static final double WAITING_SHARE = 0.2;

    private final int size;
    private final int end;
    private final BitSet arcs;

    /** The bit of an arc is its tail times the graph's size, plus its head. */
    ArcSet(PricingGraph graph, BitSet arcs) {
        this(graph.size, graph.end, arcs);
    }

    private ArcSet(int size, int end, BitSet arcs) {
        this.size = size;
        this.end = end;
        this.arcs = arcs;
    }

    static ArcSet all(PricingGraph graph) {
        BitSet arcs = new BitSet(graph.size * graph.size);
        for (int from = 0; from < graph.size; from++) {
            for (int to = 1; to < graph.size; to++) {
                if (graph.hasArc(from, to)) {
                    arcs.set(from * graph.size + to);
                }
            }
        }
        return new ArcSet(graph, arcs);
    }

    boolean has(int from, int to) {
        return arcs.get(from * size + to);
    }

    /** The stops to which an arc leads from this one. */
    int[] after(int from) {
        int[] heads = new int[size];
        int count = 0;
        for (int arc = arcs.nextSetBit(from * size);
                arc >= 0 && arc < (from + 1) * size;
                arc = arcs.nextSetBit(arc + 1)) {
            heads[count++] = arc - from * size;
        }
        return Arrays.copyOf(heads, count);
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
        return (at == 0 ? 0 : stops[at - 1]) * size + (at == stops.length ? end : stops[at]);
    }

    /** The arcs at the depots and within shipments, and each customer's few nearest ones in and out. */
    ArcSet nearest(PricingGraph graph, int count) {
        BitSet near = new BitSet();
        Nearest[] before = Stream.generate(() -> new Nearest(count)).limit(end).toArray(Nearest[]::new);
        for (int from = 0; from < size; from++) {
            Nearest after = new Nearest(count);
            long service = graph.service(from);
            for (int to : after(from)) {
                if (from == 0 || from > end || to >= end || graph.deliveryOf(from) == to) {
                    near.set(from * size + to);
                } else {
                    long leg = graph.legs.leg(from, to);
                    long wait = Math.max(0, graph.open[to] - leg - graph.due[from]);
                    double remoteness = (double) (leg - service) + WAITING_SHARE * (double) wait;
                    after.offer(from * size + to, remoteness);
                    before[to].offer(from * size + to, remoteness);
                }
            }
            IntStream.of(after.items()).forEach(near::set);
        }
        Stream.of(before).flatMapToInt(each -> IntStream.of(each.items())).forEach(near::set);
        return new ArcSet(size, end, near);
    }

    /** These and the arcs of the group's routes; this very set if it has them all. */
    ArcSet with(Iterable<RouteColumn> routes, int group) {
        BitSet more = (BitSet) arcs.clone();
        for (RouteColumn route : routes) {
            for (int at = 0; at <= route.stops().length && route.group() == group; at++) {
                more.set(arc(route.stops(), at));
            }
        }
        return more.equals(arcs) ? this : new ArcSet(size, end, more);
    }

    ArcSet within(ArcSet other) {
        BitSet both = (BitSet) arcs.clone();
        both.and(other.arcs);
        return both.equals(arcs) ? this : new ArcSet(size, end, both);
    }
}
