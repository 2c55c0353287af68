package dev.hybrid.exact.pricing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the relaxed routes of one group keep track of: time in whole grains, some resources, and perhaps the shipments
 * on board. Every real route is a relaxed one, at no higher cost. Immutable.
 *
 * <p>A path's use of the tracked resources is packed into one long, the first in the highest bits. Above each field is
 * a spare bit, which a subtraction clears just if that field is too large.
 */
final class Resources {
    final PricingGraph graph;
    final long grain;
    /** A bit for the number of each tracked resource. */
    final BitSet tracked;

    final @Nullable ShipmentStates shipments;
    final GrainClock forward;
    final GrainClock backward;
    final long spareBits;
    /** The fields that dominance must compare, which are all but that of the key. */
    final long comparedFields;
    /** By stop: what it uses, and the fields that keep their value there. */
    final long[] stopUse;

    final long[] keptFields;
    /** Whether arcs use any of the tracked resources. */
    final boolean onArcs;

    /** The grain of each of the graph's resources, if it is tracked. */
    final long[] grains;

    private final boolean coarse;
    private final int[] shifts;
    private final int keyShift;
    private final long limits;

    Resources(PricingGraph graph, long grain, BitSet wanted, boolean coarse, @Nullable ShipmentStates shipments) {
        this.coarse = coarse;
        grains = IntStream.of(graph.resources)
                .mapToLong(coarse ? graph::coarseGrain : graph::grain)
                .toArray();
        this.graph = graph;
        this.grain = grain;
        this.shipments = shipments;
        forward = new GrainClock(graph, grain, true);
        backward = new GrainClock(graph, grain, false);
        tracked = new BitSet();
        shifts = new int[graph.resources.length];
        long spare = 0;
        long most = 0;
        long lasting = 0;
        int used = 0;
        int top = 0;
        for (int at = shifts.length - 1; at >= 0; at--) {
            int resource = graph.resources[at];
            long limit = graph.limit(resource) / grains[at];
            int width = Long.SIZE - Long.numberOfLeadingZeros(limit);
            shifts[at] = -1;
            if (wanted.get(resource) || (at == 0 && !graph.timed)) {
                tracked.set(resource);
                shifts[at] = used;
                most |= limit << used;
                lasting |= resource < PricingGraph.LOADS ? ((1L << width) - 1) << used : 0;
                spare |= 1L << (used + width);
                top = used;
                used += width + 1;
            }
        }
        spareBits = spare;
        limits = most;
        keyShift = top;
        comparedFields = graph.timed ? -1 : (1L << top) - 1;
        onArcs = tracked.stream().anyMatch(resource -> !PricingGraph.isOfCustomers(resource));
        stopUse = new long[graph.size];
        keptFields = new long[graph.size];
        for (int stop = 0; stop < graph.size; stop++) {
            int at = stop;
            stopUse[stop] = packed(resource -> graph.use(resource, at));
            keptFields[stop] = graph.isReload(stop) ? lasting : -1;
        }
    }

    Resources tracking(int resource) {
        BitSet more = (BitSet) tracked.clone();
        more.set(resource);
        boolean news = !tracked.get(resource) && IntStream.of(graph.resources).anyMatch(each -> each == resource);
        return news ? new Resources(graph, grain, more, coarse, shipments) : this;
    }

    /** With time in this grain, and the resources in their finest. */
    Resources inGrains(long other) {
        return other == grain && !coarse ? this : new Resources(graph, other, tracked, false, shipments);
    }

    GrainClock clock(boolean isForward) {
        return isForward ? forward : backward;
    }

    private long packed(IntToLongFunction use) {
        long packed = 0;
        for (int at = 0; at < shifts.length; at++) {
            int resource = graph.resources[at];
            long most = graph.limit(resource);
            packed |= shifts[at] < 0 ? 0 : (Math.min(most, use.applyAsLong(resource)) / grains[at]) << shifts[at];
        }
        return packed;
    }

    long arcUse(int from, int to) {
        return onArcs ? packed(resource -> graph.use(resource, from, to)) : 0;
    }

    /** Whether each field keeps its limit. The use may be the sum of two that do. */
    boolean fits(long use) {
        return (((limits | spareBits) - use) & spareBits) == spareBits;
    }

    /** How much of the first tracked resource is used. */
    long key(long use) {
        return use >>> keyShift;
    }

    /** The highest key of a forward path. */
    long span() {
        return Math.max(0, graph.timed ? forward.horizon : key(limits));
    }

    /** The route's cost in ticks, or {@link RoutingModel#NONE} if it breaks a limit that is tracked. */
    long cost(int[] stops) {
        if (shipments != null && !shipments.allows(stops)) {
            return RoutingModel.NONE;
        }
        Extension extension = new Extension(this, true, 1);
        List<PathLabel> labels = extension.roots();
        for (int at = 0, from = 0; at <= stops.length; at++) {
            int to = at == stops.length ? graph.end : stops[at];
            List<PathLabel> longer = new ArrayList<>(2);
            long leg = graph.legs.leg(from, to);
            for (int way = 0; way < labels.size() * forward.restTicks.length && leg < GroupLegs.NO_ROAD; way++) {
                PathLabel label = labels.get(way / forward.restTicks.length);
                int taken = way % forward.restTicks.length;
                PathLabel next = new PathLabel();
                if ((taken & ~label.owed) == 0
                        && extension.drive(label, to, forward.grains(leg), arcUse(from, to), taken, next)) {
                    extension.charge(label, leg, taken, graph.charge(from, to) - graph.prize(to), next);
                    if (longer.stream()
                            .noneMatch(
                                    rival -> rival.owed == next.owed && rival.isNoWorse(next, next.time, spareBits))) {
                        longer.add(next);
                    }
                }
            }
            labels = longer;
            from = to;
        }
        return labels.stream().mapToLong(label -> label.cost).min().orElse(RoutingModel.NONE);
    }
}
