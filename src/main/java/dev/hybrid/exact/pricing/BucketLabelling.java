package dev.hybrid.exact.pricing;

import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.model.ProblemData;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the undominated relaxed paths of one group in one direction, in the order of one resource. Labels are compared
 * within a <i>state</i>, which is a vertex with the breaks still owed there.
 */
final class BucketLabelling {
    /** Ranking labels by resources too keeps about so many times more of them, and the beam is narrowed as much. */
    private static final int USE_CLASSES = 8;
    /** A beam tells about so many times apart, for each label of its width. */
    private static final long STEPS_PER_BEAM = 15;
    /** Queueing a label takes as long as trying so many arcs. */
    private static final int QUEUE_WORK = 6;

    final Completions settled;
    final CheapestRoutes routes;
    /** The arcs that were tried so far. */
    long work;

    private final Resources resources;
    private final PricingGraph graph;
    private final LabelGraph layout;
    private final LabelGraph.Side side;
    private final int[] stopOf;
    private final GrainClock clock;
    private final Extension extension;
    private final NgNeighbours ngSets;
    private final Duals duals;
    private final Duals.ArcRows rows;
    private final long[] stopPrices;
    /** By vertex, the scaled price of each grain until it is served. */
    private final long[] timePrices;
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
    private final CostBars bars;
    private final MemoryBars memoryBars;
    /** By slot, the label that was last queued. It dominates many that follow before it is settled. */
    private final @Nullable PathLabel[] pending;

    /** Whether the bars tell all that the fronts would. */
    private final boolean tableSuffices;

    private final BucketQueue queue;
    /** For each customer that the label in hand remembers, its bit at each stop. */
    private final int[][] remembered = new int[Integer.SIZE + 1][];
    /** A beam ranks labels by cost alone if their keys agree in these bits, which leaves far fewer of them. */
    private final long keyMask;

    private final long room;
    private int rememberedCount;
    private PathLabel next = new PathLabel();
    private boolean putsOffBreaks = true;
    private boolean keepsLabels = true;
    private @Nullable Completions opposite;
    private long prunedFrom;
    private long limit;
    private @Nullable BitSet useful;

    /** It gives up after making {@code room} labels. */
    BucketLabelling(LabelGraph arcs, NgNeighbours ngSets, Duals duals, boolean forward, int beam, long room) {
        resources = arcs.resources;
        graph = arcs.graph;
        layout = arcs;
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
        int states = breakSets * stopOf.length;
        fronts = new DominanceFront[states];
        boolean plain = !graph.waits && !compared && (forward || graph.totalWeight == 0);
        memoryBars = new MemoryBars(stopOf.length, breakSets, ngSets.largest, plain);
        tableSuffices =
                plain && beam == Pricer.EXACT && memoryBars.bits == ngSets.largest && duals.subsetPrice.length == 0;
        pending = new PathLabel[memoryBars.slots];
        long lastKey = byWeight ? graph.totalWeight : resources.span();
        long firstKey = forward && graph.timed ? clock.roots.get(0).time() : 0;
        boolean coarse = beam != Pricer.EXACT && !byWeight;
        keyMask = coarse ? -Long.highestOneBit(Math.max(1, (lastKey - firstKey) / ((long) STEPS_PER_BEAM * beam))) : -1;
        bars = new CostBars(breakSets, stopOf.length, firstKey, byWeight ? 0 : lastKey);
        timePrices = IntStream.of(stopOf)
                .mapToLong(stop -> graph.costs.scaled(graph.weight[stop] * resources.grain))
                .toArray();
        queue = new BucketQueue(lastKey, this::isDominated);
        for (PathLabel root : extension.roots()) {
            root.key = key(root) & keyMask;
            queue.add(root);
        }
    }

    /** Tells that no other labelling will ask for {@link #settled}. */
    void forgetLabels() {
        keepsLabels = false;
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
                // Where the memory plays no part, an earlier label may have gone on in its place.
                int[] arcs = isDominated(label, -1) && useful == null
                        ? layout.nearArcs(label.vertex, forward, ngSets)
                        : null;
                settle(label);
                // Each subset of the breaks that it owes, down to none.
                for (int taken = label.owed; taken >= 0; taken = taken == 0 ? -1 : (taken - 1) & label.owed) {
                    extend(label, taken, arcs);
                }
            }
        }
    }

    private long key(PathLabel label) {
        return byWeight ? label.weight : graph.timed ? label.time : resources.key(label.use);
    }

    /** The key by which the bars know a label. */
    private long band(PathLabel label) {
        return byWeight ? 0 : key(label);
    }

    /** What dominance compares besides the cost, the memory and the resources. */
    private long third(PathLabel label) {
        return byWeight ? label.time : graph.waits ? label.idleCost : label.weight;
    }

    private boolean isDominated(PathLabel label) {
        return label.cost >= bars.costs[label.owed][bars.index(label.vertex, band(label))]
                || isDominated(label, label.ng);
    }

    /** Whether a settled label would dominate this one if it had this memory. */
    private boolean isDominated(PathLabel label, int ng) {
        if (tableSuffices || memoryBars.bars(label.vertex, label.owed, ng, label.cost)) {
            return memoryBars.bars(label.vertex, label.owed, ng, label.cost);
        }
        for (int owed = label.owed; owed >= 0; owed = owed == 0 ? -1 : (owed - 1) & label.owed) {
            DominanceFront front = fronts[label.vertex * breakSets + owed];
            if (front != null
                    && ((crowd > 0 && front.isCrowded(label, byUse, extension.waitUntil(label.time), crowd))
                            || front.dominates(label, ng, third(label)))) {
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
        if (keepsLabels) {
            settled.add(label);
        }
        // No label to come is earlier than this one.
        memoryBars.bar(label, worst(label));
        long bar = beatsAll(label) ? worst(label) : Long.MAX_VALUE;
        if (!tableSuffices) {
            DominanceFront known = fronts[state];
            DominanceFront front = known == null ? new DominanceFront(duals, resources) : known;
            fronts[state] = front;
            front.add(label, third(label), extension.waitUntil(label.time));
            bar = crowd > 0 ? bar : Math.min(bar, front.costOfRank(beam));
        }
        bars.bar(label.vertex, label.owed, band(label), bar);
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

    /** Its cost, with the subset rows that it may still be charged for. */
    private long worst(PathLabel label) {
        return label.cost + duals.penalty(label.lowState, 0) + duals.penalty(label.highState, 1);
    }

    /** Whether only its key and its cost can be worse than another label's. */
    private boolean beatsAll(PathLabel label) {
        return label.ng == 0
                && ((label.use ^ resources.stopUse[label.stop]) & resources.comparedFields) == 0
                && !graph.waits
                && third(label) == 0;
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

    /** Most arcs fail the first test, which knows the least that the next label can cost. */
    private void extend(PathLabel label, int taken, int @Nullable [] arcs) {
        int[] heads = side.heads()[label.vertex];
        long[] row = pricesFrom(label.vertex);
        long[] steps = side.steps()[label.vertex];
        long[] legs = side.legs()[label.vertex];
        long[] due = side.due();
        long[] costBars = bars.costs[label.owed ^ taken];
        long[] putOffBy = clock.putOffBy(taken != 0 && putsOffBreaks ? label.owed : 0);
        long key = graph.timed ? label.time : key(label);
        long weight = graph.costs.scaled(label.weight);
        boolean weighed = graph.totalWeight > 0;
        int count = arcs == null ? heads.length : arcs.length;
        work += count;
        for (int at = 0; at < count; at++) {
            int arc = arcs == null ? at : arcs[at];
            int head = heads[arc];
            long arrival = key + steps[arc];
            if (arrival <= due[head] && (taken == 0 || arrival > putOffBy[stopOf[head]])) {
                long cost = label.cost
                        + row[arc]
                        + (!weighed ? 0 : forward ? timePrices[head] * arrival : weight * legs[arc]);
                if (cost < costBars[bars.index(head, byWeight ? 0 : arrival)] || useful != null) {
                    follow(label, arc, head, taken, cost);
                }
            }
        }
    }

    private void follow(PathLabel label, int arc, int head, int taken, long leastCost) {
        int to = stopOf[head];
        long grains = graph.timed ? side.steps()[label.vertex][arc] : 0;
        if (label.ng != 0 && (ngSets.bit[to][label.stop] & label.ng) != 0) {
            return;
        }
        int ng = 0;
        for (int at = 0; at < rememberedCount; at++) {
            ng |= remembered[at][to];
        }
        PathLabel longer = next;
        if ((useful == null && memoryBars.bars(head, label.owed ^ taken, ng, leastCost))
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
        long leg = side.legs()[label.vertex].length == 0 ? 0 : side.legs()[label.vertex][arc];
        long price = prices[label.vertex][arc];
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
        int slot = memoryBars.slot(longer.vertex, longer.owed, longer.ng);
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
        // A label that waits for its stop to open is as early as any. One tick more lets it pass its own bars.
        boolean earliest = graph.timed && !byWeight && longer.time == clock.open[longer.stop];
        if (earliest) {
            memoryBars.bar(longer, worst(longer) + 1);
        }
        if (!byWeight && beatsAll(longer)) {
            bars.barFrom(longer.vertex, longer.owed, earliest ? Long.MIN_VALUE : key, worst(longer) + 1);
        }
        DominanceFront front = fronts[slot >> memoryBars.bits];
        work += QUEUE_WORK + (front == null ? 0 : front.size() / 4);
        queue.add(longer);
        next = new PathLabel();
    }
}
