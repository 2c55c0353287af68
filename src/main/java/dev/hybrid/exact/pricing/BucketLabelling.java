package dev.hybrid.exact.pricing;

import dev.hybrid.exact.dp.WorkStopped;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Finds the undominated relaxed paths in one direction, in the order of one resource. */
final class BucketLabelling {
    private static final int TABLE_BITS = 8;
    private static final int TABLE_MASK = (1 << TABLE_BITS) - 1;

    /** Ranking labels by load too keeps about so many times more of them, and the beam is narrowed as much. */
    private static final int LOAD_CLASSES = 8;

    /** A beam tells about so many times apart, for each label of its width. */
    private static final int STEPS_PER_BEAM = 15;

    /** Queueing a label takes as long as trying so many arcs. */
    private static final int QUEUE_WORK = 6;

    final Completions settled;
    final CheapestRoutes routes;

    /** The arcs that were tried so far. */
    long work;

    private final RoutingModel model;
    private final Resources resources;
    private final Resources.Direction direction;
    private final NgNeighbours ngSets;
    private final Duals duals;
    private final int[][] next;
    private final long[][] arcPrices;
    private final boolean forward;
    private final boolean byRate;
    private final boolean twoCosts;

    /** A label is dropped when so many cheaper ones stand at its stop, which may lose the best route. */
    private final int beam;

    /** Where cost alone ranks labels badly, this many must also be better in load or waiting; else 0. */
    private final int crowd;

    private final boolean byLoad;

    private final DominanceFront[] fronts;

    /** A cost from which on every label at the stop is dominated. */
    private final long[] hopeless;

    /** The same by stop and by the first bits of the memory, where time is the only resource; else empty. */
    private final long[] hopelessByMemory;

    /** By the same index, the label that was last queued. It dominates many that follow before it is settled. */
    private final @Nullable PathLabel[] pending;

    private final BucketQueue queue;

    /** For each customer that the label in hand remembers, its bit at each stop. */
    private final int[][] remembered = new int[Integer.SIZE + 1][];

    /** A beam ranks labels by cost alone if their keys agree in these bits, which leaves far fewer of them. */
    private final long keyMask;

    private final long totalRate;
    private int rememberedCount;
    private final long room;
    private @Nullable Completions opposite;
    private long prunedFrom;
    private long limit;
    private @Nullable BitSet useful;

    /** It gives up after making {@code room} labels. */
    BucketLabelling(Relaxation relaxation, Duals duals, boolean forward, int beam, long room) {
        resources = relaxation.resources();
        model = resources.model;
        direction = forward ? resources.forward : resources.backward;
        ngSets = relaxation.ngSets();
        this.duals = duals;
        this.forward = forward;
        this.beam = beam;
        this.room = room;
        next = relaxation.arcs().next(forward);
        arcPrices = duals.arcPrices(next, forward);
        byRate = model.byRate && !forward;
        twoCosts = model.waits;
        byLoad = resources.timed && resources.loads && beam >= LOAD_CLASSES;
        crowd = beam == Pricer.EXACT ? 0 : byLoad ? beam / LOAD_CLASSES : twoCosts ? beam : 0;
        settled = new Completions(resources, duals, forward);
        routes = new CheapestRoutes(model.end, forward);
        hopeless = new long[model.end + 1];
        Arrays.fill(hopeless, Long.MAX_VALUE);
        fronts = new DominanceFront[model.end + 1];
        Arrays.setAll(fronts, stop -> new DominanceFront(duals, twoCosts));
        totalRate = Arrays.stream(model.rate).sum();
        boolean plain = beam > 1 && !twoCosts && !(resources.timed && resources.loads) && (forward || totalRate == 0);
        hopelessByMemory = new long[plain ? (model.end + 1) << TABLE_BITS : 0];
        Arrays.fill(hopelessByMemory, Long.MAX_VALUE);
        pending = new PathLabel[(model.end + 1) << (beam > 1 ? TABLE_BITS : 0)];
        long lastKey = byRate ? totalRate : resources.timed ? resources.horizon : model.capacity;
        boolean coarse = beam != Pricer.EXACT && resources.timed && !byRate;
        keyMask = coarse ? -Long.highestOneBit(Math.max(1, lastKey / ((long) STEPS_PER_BEAM * beam))) : -1;
        queue = new BucketQueue(lastKey, this::isDominated);
        PathLabel root = new PathLabel();
        root.stop = direction.root();
        root.extra = twoCosts ? -model.scale * model.due[0] : forward ? 0 : model.rate[model.end];
        queue.add(root);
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
                extend(label);
            }
        }
    }

    private boolean isDominated(PathLabel label) {
        return label.cost >= hopeless[label.stop]
                || isHopeless(label.stop, label.ng, label.cost)
                || isCrowded(label.stop, label.cost, label.time, label.load)
                || fronts[label.stop].dominates(
                        label.cost, label.ng, second(label.load), third(label), label.lowState, label.highState);
    }

    /** A scaled time that the true one is not before. Backward, a time in grains may be most of a grain too late. */
    private long clock(long time) {
        return model.scale * (time * resources.grain - (forward ? 0 : resources.grain - 1));
    }

    private boolean isCrowded(int stop, long cost, long time, long load) {
        return crowd > 0 && fronts[stop].isCrowded(cost, byLoad ? load : Long.MAX_VALUE, clock(time), crowd);
    }

    private long second(long load) {
        return resources.timed ? load : 0;
    }

    private long third(PathLabel label) {
        return byRate ? label.time : label.extra;
    }

    private boolean survives(PathLabel label) {
        PathLabel parent = label.parent;
        if (opposite == null || parent == null) {
            return true;
        }
        long used = resources.timed ? parent.time + direction.leg()[parent.stop][label.stop] : parent.load;
        return used <= prunedFrom || meets(parent, label.arc, label.ng, opposite);
    }

    /** Whether the label, taken along this arc, has a completion below the limit. */
    private boolean meets(PathLabel label, int arc, int ng, Completions other) {
        int to = next[label.stop][arc];
        long arrival = label.time + direction.leg()[label.stop][to];
        long cost = Math.addExact(label.cost, arcPrices[label.stop][arc]);
        long weight = 0;
        if (totalRate > 0) {
            cost = forward ? cost : Math.addExact(cost, model.scale * label.extra * model.leg[to][label.stop]);
            weight = model.scale
                    * resources.grain
                    * (forward ? Math.max(arrival, direction.open()[to]) : label.extra);
        }
        long[] memory = duals.memory[to];
        return other.meets(
                to,
                limit - cost,
                arrival,
                label.load,
                weight,
                ng,
                label.lowState & memory[0],
                label.highState & memory[1]);
    }

    private void settle(PathLabel label) {
        int stop = label.stop;
        settled.add(label);
        fronts[stop].add(
                label.cost,
                label.ng,
                second(label.load),
                third(label),
                label.lowState,
                label.highState,
                clock(label.time));
        hopeless[stop] = Math.min(hopeless[stop], crowd > 0 ? Long.MAX_VALUE : fronts[stop].costOfRank(beam));
        long worst = label.cost + duals.penalty(label.lowState, 0) + duals.penalty(label.highState, 1);
        if (label.ng == 0 && second(label.load) <= model.demand[stop] && !twoCosts && third(label) == 0) {
            hopeless[stop] = Math.min(hopeless[stop], worst);
        }
        if (hopelessByMemory.length > 0 && label.ng <= TABLE_MASK) {
            for (int wider = label.ng; wider <= TABLE_MASK; wider = (wider + 1) | label.ng) {
                int at = (stop << TABLE_BITS) | wider;
                hopelessByMemory[at] = Math.min(hopelessByMemory[at], worst);
            }
        }
        if (label.idle > model.end) {
            throw new FreeCycle(label.stops(forward));
        }
        rememberedCount = 0;
        remembered[rememberedCount++] = ngSets.bit[stop];
        for (int bits = label.ng; bits != 0; bits &= bits - 1) {
            remembered[rememberedCount++] = ngSets.bit[ngSets.sets[stop][Integer.numberOfTrailingZeros(bits)]];
        }
    }

    private void extend(PathLabel label) {
        int from = label.stop;
        int[] heads = next[from];
        long[] prices = arcPrices[from];
        long[] leg = direction.leg()[from];
        long[] due = direction.due();
        work += heads.length;
        for (int arc = 0; arc < heads.length; arc++) {
            int to = heads[arc];
            long arrival = label.time + leg[to];
            if (arrival > due[to]) {
                continue;
            }
            long time = Math.max(arrival, direction.open()[to]);
            long cost = Math.addExact(label.cost, prices[arc] + duals.stopPrice[to]);
            if (totalRate > 0) {
                long latency = forward ? model.rate[to] * time * resources.grain : label.extra * model.leg[to][from];
                cost = Math.addExact(cost, model.scale * latency);
            }
            if ((cost >= hopeless[to] && useful == null) || (label.ng != 0 && (ngSets.bit[to][from] & label.ng) != 0)) {
                continue;
            }
            int ng = 0;
            for (int at = 0; at < rememberedCount; at++) {
                ng |= remembered[at][to];
            }
            if (useful != null || !isHopeless(to, ng, cost)) {
                follow(label, arc, ng, time, cost);
            }
        }
    }

    private boolean isHopeless(int stop, int ng, long cost) {
        return hopelessByMemory.length > 0 && cost >= hopelessByMemory[(stop << TABLE_BITS) | (ng & TABLE_MASK)];
    }

    private void follow(PathLabel label, int arc, int ng, long time, long priced) {
        int to = next[label.stop][arc];
        long load = resources.loads ? label.load + model.demand[to] : 0;
        if (load > model.capacity) {
            return;
        }
        if (useful != null && opposite != null) {
            int bit = forward ? label.stop * next.length + to : to * next.length + label.stop;
            if (!useful.get(bit) && !meets(label, arc, ng, opposite)) {
                return;
            }
            useful.set(bit);
        }
        long low = label.lowState & duals.memory[to][0];
        long high = label.highState & duals.memory[to][1];
        long[] member = duals.member[to];
        long cost = priced + duals.penalty(low & member[0], 0) + duals.penalty(high & member[1], 1);
        long extra = forward ? 0 : label.extra + model.rate[to];
        if (twoCosts) {
            long leg = forward ? model.leg[label.stop][to] : model.leg[to][label.stop];
            long due = forward ? model.due[to] : model.due[0] - model.problem.open(to);
            extra = Math.max(
                    Math.addExact(label.extra, cost - label.cost - model.scale * leg), cost - model.scale * due);
            cost = Math.max(cost, extra + clock(time));
        }
        if (to == direction.terminal()) {
            routes.offer(label, cost);
            return;
        }
        low ^= member[0];
        high ^= member[1];
        long key = byRate ? extra : resources.timed ? time : load;
        int slot = beam > 1 ? (to << TABLE_BITS) | (ng & TABLE_MASK) : to;
        PathLabel rival = pending[slot];
        if (cost >= hopeless[to]
                || (rival != null && rival.dominates(cost, time | ~keyMask, load, extra, beam > 1 ? ng : -1, low, high))
                || isCrowded(to, cost, time, load)
                || (!twoCosts && extra > totalRate)
                || fronts[to].dominates(cost, ng, second(load), byRate ? time : extra, low, high)) {
            return;
        }
        PathLabel longer = new PathLabel();
        longer.parent = label;
        longer.stop = to;
        longer.first = label.parent == null ? to : label.first;
        longer.arc = arc;
        longer.ng = ng;
        longer.cost = cost;
        longer.time = time;
        longer.load = load;
        longer.extra = extra;
        longer.lowState = low;
        longer.highState = high;
        longer.key = key & keyMask;
        longer.idle = key == (keyMask == -1 ? label.key : label.time) ? label.idle + 1 : 0;
        pending[slot] = longer;
        work += QUEUE_WORK + fronts[to].size() / 4;
        queue.add(longer);
    }
}
