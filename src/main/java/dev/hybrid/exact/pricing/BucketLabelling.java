package dev.hybrid.exact.pricing;

import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.model.ProblemData;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the undominated relaxed paths of one group in one direction, in the order of one resource. Labels are compared
 * within a <i>state</i>, which is a vertex with the breaks still owed there.
 */
final class BucketLabelling {
    private static final int TABLE_BITS = 8;
    /** The tables by state and memory have no more entries than this. */
    private static final int MAX_TABLE = 1 << 18;
    /** Ranking labels by resources too keeps about so many times more of them, and the beam is narrowed as much. */
    private static final int USE_CLASSES = 8;
    /** A beam tells about so many times apart, for each label of its width. */
    private static final int STEPS_PER_BEAM = 15;
    /** Queueing a label takes as long as trying so many arcs. */
    private static final int QUEUE_WORK = 6;

    final Completions settled;
    final CheapestRoutes routes;
    /** The arcs that were tried so far. */
    long work;

    private final Resources resources;
    private final PricingGraph graph;
    private final LabelGraph.Side side;
    private final int[] stopOf;
    private final GrainClock clock;
    private final Extension extension;
    private final NgNeighbours ngSets;
    private final Duals duals;
    private final Duals.ArcRows rows;
    private final long[] stopPrices;
    /** The reduced cost of each arc with its head, once its tail has a label. */
    private final long[][] prices;

    private final boolean forward;
    private final boolean byWeight;
    /** A label is dropped when so many cheaper ones stand in its state, which may lose the best route. */
    private final int beam;
    /** Where cost alone ranks labels badly, this many must also be better in resources or waiting; else 0. */
    private final int crowd;

    private final boolean byUse;
    private final int breakSets;
    private final @Nullable DominanceFront[] fronts;
    /** By owed breaks and vertex: a cost from which on every label is dominated. */
    private final long[][] hopeless;
    /** The same by state and by the first bits of the memory, where time is the only resource; else empty. */
    private final long[] hopelessByMemory;
    /** By the same index, the label that was last queued. It dominates many that follow before it is settled. */
    private final @Nullable PathLabel[] pending;

    private final int tableBits;
    private final BucketQueue queue;
    /** For each customer that the label in hand remembers, its bit at each stop. */
    private final int[][] remembered = new int[Integer.SIZE + 1][];
    /** A beam ranks labels by cost alone if their keys agree in these bits, which leaves far fewer of them. */
    private final long keyMask;

    private final long room;
    private int rememberedCount;
    private PathLabel next = new PathLabel();
    private boolean putsOffBreaks = true;
    private @Nullable Completions opposite;
    private long prunedFrom;
    private long limit;
    private @Nullable BitSet useful;

    /** It gives up after making {@code room} labels. */
    BucketLabelling(LabelGraph arcs, NgNeighbours ngSets, Duals duals, boolean forward, int beam, long room) {
        resources = arcs.resources;
        graph = arcs.graph;
        side = arcs.side(forward);
        stopOf = arcs.stopOf;
        clock = resources.clock(forward);
        extension = new Extension(resources, forward, graph.costs.scale);
        this.ngSets = ngSets;
        this.duals = duals;
        this.forward = forward;
        this.beam = beam;
        this.room = room;
        rows = duals.new ArcRows(graph);
        stopPrices = duals.stopPrices(graph);
        prices = new long[stopOf.length][];
        byWeight = graph.byWeight && !forward;
        boolean compared = (resources.spareBits & resources.comparedFields) != 0;
        byUse = compared && beam >= USE_CLASSES;
        crowd = beam == Pricer.EXACT ? 0 : byUse ? beam / USE_CLASSES : graph.waits ? beam : 0;
        settled = new Completions(arcs, duals, forward);
        routes = new CheapestRoutes(graph, forward);
        breakSets = clock.restTicks.length;
        hopeless = new long[breakSets][stopOf.length];
        Stream.of(hopeless).forEach(costs -> Arrays.fill(costs, Long.MAX_VALUE));
        int states = breakSets * stopOf.length;
        fronts = new DominanceFront[states];
        int fitting = Integer.numberOfTrailingZeros(Integer.highestOneBit(Math.max(1, MAX_TABLE / states)));
        tableBits = Math.min(Math.min(TABLE_BITS, fitting), ngSets.largest);
        boolean plain = !graph.waits && !compared && (forward || graph.totalWeight == 0);
        hopelessByMemory = new long[plain ? states << tableBits : 0];
        Arrays.fill(hopelessByMemory, Long.MAX_VALUE);
        pending = new PathLabel[states << tableBits];
        long lastKey = byWeight ? graph.totalWeight : resources.span();
        long firstKey = forward && graph.timed ? clock.roots.get(0).time() : 0;
        boolean coarse = beam != Pricer.EXACT && graph.timed && !byWeight;
        keyMask = coarse ? -Long.highestOneBit(Math.max(1, (lastKey - firstKey) / ((long) STEPS_PER_BEAM * beam))) : -1;
        queue = new BucketQueue(lastKey, this::isDominated);
        for (PathLabel root : extension.roots()) {
            root.key = key(root) & keyMask;
            queue.add(root);
        }
    }

    /** Has it try each break on every leg, as the checker does. A fixing then keeps all arcs that the checker keeps. */
    BucketLabelling thoroughly(boolean thorough) {
        putsOffBreaks = !thorough;
        return this;
    }

    /**
     * From now on, drops each path that has used more than {@code from} of the resource, and that no label of the other
     * direction completes below the limit. The set, if there is one, gets the arcs of all such completions.
     */
    void prune(Completions other, long from, long below, @Nullable BitSet arcs) {
        opposite = other;
        prunedFrom = from;
        limit = below;
        useful = arcs;
    }

    /** Settles all labels whose key is below this. */
    void settleBelow(long key, BooleanSupplier proceed) {
        for (PathLabel label = queue.pollBelow(key); label != null; label = queue.pollBelow(key)) {
            if (!proceed.getAsBoolean() || queue.taken() > room) {
                throw new WorkStopped("its labels do not fit into memory");
            }
            if (!isDominated(label) && survives(label)) {
                settle(label);
                // Each subset of the breaks that it owes, down to none.
                for (int taken = label.owed; taken >= 0; taken = taken == 0 ? -1 : (taken - 1) & label.owed) {
                    extend(label, taken);
                }
            }
        }
    }

    private long key(PathLabel label) {
        return byWeight ? label.weight : graph.timed ? label.time : resources.key(label.use);
    }

    /** What dominance compares besides the cost, the memory and the resources. */
    private long third(PathLabel label) {
        return byWeight ? label.time : graph.waits ? label.idleCost : label.weight;
    }

    private int slot(int vertex, int owed, int ng) {
        return (vertex * breakSets + owed) << tableBits | (ng & ((1 << tableBits) - 1));
    }

    private boolean isHopeless(int vertex, int owed, int ng, long cost) {
        return cost >= hopeless[owed][vertex]
                || (hopelessByMemory.length > 0 && cost >= hopelessByMemory[slot(vertex, owed, ng)]);
    }

    private boolean isDominated(PathLabel label) {
        if (isHopeless(label.vertex, label.owed, label.ng, label.cost)) {
            return true;
        }
        for (int owed = label.owed; owed >= 0; owed = owed == 0 ? -1 : (owed - 1) & label.owed) {
            DominanceFront front = fronts[label.vertex * breakSets + owed];
            if (front != null
                    && ((crowd > 0 && front.isCrowded(label, byUse, extension.waitUntil(label.time), crowd))
                            || front.dominates(label, third(label)))) {
                return true;
            }
        }
        return false;
    }

    private boolean survives(PathLabel label) {
        PathLabel parent = label.parent;
        if (opposite == null || parent == null) {
            return true;
        }
        long used = graph.timed ? label.arrival : resources.key(parent.use + arcUse(parent.vertex, label.arc));
        return used <= prunedFrom || meets(parent, label, opposite);
    }

    private long arcUse(int vertex, int arc) {
        return resources.onArcs ? side.uses()[vertex][arc] : 0;
    }

    /** Whether the label, taken along one more arc, has a completion below the limit. */
    private boolean meets(PathLabel label, PathLabel longer, Completions other) {
        int to = longer.stop;
        long cost = Math.addExact(label.cost, prices[label.vertex][longer.arc] - stopPrices[to]);
        long factor = 0;
        if (graph.totalWeight > 0) {
            cost = forward
                    ? cost
                    : Math.addExact(cost, graph.costs.scaled(label.weight * graph.legs.leg(to, label.stop)));
            factor = graph.costs.scaled(resources.grain * (forward ? longer.time : label.weight));
        }
        long[] memory = duals.memory[to];
        return other.meets(
                new Completions.Arrival(
                        longer.vertex,
                        longer.arrival,
                        label.use + arcUse(label.vertex, longer.arc),
                        factor,
                        longer.ng,
                        longer.owed,
                        label.lowState & memory[0],
                        label.highState & memory[1]),
                limit - cost);
    }

    private void settle(PathLabel label) {
        int stop = label.stop;
        int state = label.vertex * breakSets + label.owed;
        settled.add(label);
        DominanceFront known = fronts[state];
        DominanceFront front = known == null ? new DominanceFront(duals, resources) : known;
        fronts[state] = front;
        front.add(label, third(label), extension.waitUntil(label.time));
        long worst = label.cost + duals.penalty(label.lowState, 0) + duals.penalty(label.highState, 1);
        boolean beatsAll = label.ng == 0
                && ((label.use ^ resources.stopUse[stop]) & resources.comparedFields) == 0
                && !graph.waits
                && third(label) == 0;
        long bar = Math.min(beatsAll ? worst : Long.MAX_VALUE, crowd > 0 ? Long.MAX_VALUE : front.costOfRank(beam));
        for (int owed = label.owed; owed < breakSets; owed = (owed + 1) | label.owed) {
            hopeless[owed][label.vertex] = Math.min(hopeless[owed][label.vertex], bar);
            for (int wider = label.ng;
                    wider < 1 << tableBits && hopelessByMemory.length > 0;
                    wider = (wider + 1) | label.ng) {
                int at = slot(label.vertex, owed, wider);
                hopelessByMemory[at] = Math.min(hopelessByMemory[at], worst);
            }
        }
        if (label.idle > graph.size && !resources.tracked.get(PricingGraph.STOPS)) {
            throw new FreeCycle(label.stops(forward));
        }
        if (Math.abs(label.cost) > ProblemData.UNLIMITED) {
            throw new ArithmeticException();
        }
        rememberedCount = 0;
        remembered[rememberedCount++] = ngSets.bit[stop];
        for (int bits = label.ng; bits != 0; bits &= bits - 1) {
            remembered[rememberedCount++] = ngSets.bit[ngSets.sets[stop][Integer.numberOfTrailingZeros(bits)]];
        }
    }

    private long[] pricesFrom(int vertex) {
        if (prices[vertex] == null) {
            int[] heads = side.heads()[vertex];
            long[] row = side.charges()[vertex].clone();
            for (int arc = 0, from = stopOf[vertex]; arc < row.length; arc++) {
                int to = stopOf[heads[arc]];
                row[arc] += stopPrices[to] + (forward ? rows.of(from, to) : rows.of(to, from));
            }
            prices[vertex] = row;
        }
        return prices[vertex];
    }

    /** Most arcs fail the first test, since all that the time adds to a cost is 0 or more. */
    private void extend(PathLabel label, int taken) {
        int[] heads = side.heads()[label.vertex];
        long[] row = pricesFrom(label.vertex);
        long[] grains = side.grains()[label.vertex];
        long[] due = side.due();
        long[] bars = hopeless[label.owed ^ taken];
        long cost = useful == null ? label.cost : Long.MIN_VALUE / 2;
        long time = label.time;
        work += heads.length;
        for (int arc = 0; arc < heads.length; arc++) {
            int head = heads[arc];
            if (cost + row[arc] < bars[head] && time + grains[arc] <= due[head]) {
                follow(label, arc, head, taken, grains[arc], row[arc]);
            }
        }
    }

    private void follow(PathLabel label, int arc, int head, int taken, long grains, long price) {
        int to = stopOf[head];
        if (label.ng != 0 && (ngSets.bit[to][label.stop] & label.ng) != 0) {
            return;
        }
        int ng = 0;
        for (int at = 0; at < rememberedCount; at++) {
            ng |= remembered[at][to];
        }
        PathLabel longer = next;
        if ((useful == null && isHopeless(head, label.owed ^ taken, ng, label.cost + price))
                || (taken != 0 && putsOffBreaks && clock.canPutOff(label.owed, to, label.time + grains))
                || !extension.drive(label, to, grains, arcUse(label.vertex, arc), taken, longer)) {
            return;
        }
        longer.vertex = head;
        longer.arc = arc;
        longer.ng = ng;
        if (useful != null && opposite != null) {
            int bit = forward ? label.stop * graph.size + to : to * graph.size + label.stop;
            if (!useful.get(bit) && !meets(label, longer, opposite)) {
                return;
            }
            useful.set(bit);
        }
        long low = label.lowState & duals.memory[to][0];
        long high = label.highState & duals.memory[to][1];
        long[] member = duals.member[to];
        longer.lowState = low ^ member[0];
        longer.highState = high ^ member[1];
        long leg =
                !extension.needsLeg() ? 0 : forward ? graph.legs.leg(label.stop, to) : graph.legs.leg(to, label.stop);
        extension.charge(
                label,
                leg,
                taken,
                price + duals.penalty(low & member[0], 0) + duals.penalty(high & member[1], 1),
                longer);
        if (to == (forward ? graph.end : 0)) {
            routes.offer(label, longer.cost);
        } else {
            enqueue(label, longer);
        }
    }

    private void enqueue(PathLabel label, PathLabel longer) {
        int slot = slot(longer.vertex, longer.owed, longer.ng);
        PathLabel rival = pending[slot];
        boolean beaten = rival != null
                && (rival.ng & ~longer.ng) == 0
                && rival.isNoWorse(longer, longer.time | ~keyMask, resources.spareBits);
        if (beaten || isDominated(longer)) {
            return;
        }
        long key = key(longer);
        longer.parent = label;
        longer.first = label.parent == null ? longer.stop : label.first;
        longer.key = key & keyMask;
        longer.idle = key == key(label) ? label.idle + 1 : 0;
        pending[slot] = longer;
        DominanceFront front = fronts[slot >> tableBits];
        work += QUEUE_WORK + (front == null ? 0 : front.size() / 4);
        queue.add(longer);
        next = new PathLabel();
    }
}
