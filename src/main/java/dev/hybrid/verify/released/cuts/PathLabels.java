package dev.hybrid.verify.released.cuts;

import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import dev.hybrid.verify.released.cuts.RelaxedGraph.Arc;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Labels the paths of one direction. For each part of a wanted route below the limit, a settled label at its stop does
 * at least as well on every way to go on.
 */
final class PathLabels {
    private static final int BYTES_PER_LABEL = 150;

    /**
     * @param key what orders the labels: time, load or rate
     * @param rate backward, the weight that the path serves; its cost is that of starting at time 0
     * @param late under duration, its prices less its latest departure; with the time added, that is a cost too
     * @param low with {@code high}, the subset rows in which it has an odd count
     */
    private record Label(
            int stop, long key, long cost, long time, long load, long rate, long late, long memory, long low, long high)
            implements Comparable<Label> {
        @Override
        public int compareTo(Label other) {
            return key != other.key ? Long.compare(key, other.key) : Long.compare(cost, other.cost);
        }
    }

    /** A settled label, and the least cost of those at its stop up to it. */
    private record Settled(Label label, long cheapest) {}

    /** A path of the other direction as it gets to a stop. {@code weight} is scaled: its start there, or its rate. */
    record Arrival(int stop, long cost, long time, long load, long weight, long memory, long low, long high) {}

    /** Drops a path that has used more than {@code from}, unless the others complete it below the limit. */
    record Pruning(PathLabels others, long from, long limit) {}

    /** The arcs on which a pruned path was completed. */
    final BitSet completed = new BitSet();

    private final RelaxedGraph graph;
    private final RouteRules rules;
    private final ReducedCosts costs;
    private final boolean forward;
    private final @Nullable Pruning pruning;
    private final Queue<Label> queue = new PriorityQueue<>();
    private final List<List<Settled>> settled = new ArrayList<>();

    /** For each stop, the settled labels that are worth comparing with, the cheapest first. */
    private final List<List<Label>> rivals = new ArrayList<>();

    private final long[] open;
    private final long[] due;
    private final long[] price;
    private long least = Long.MAX_VALUE;

    /** Settles the labels whose key is below the given one. */
    PathLabels(RelaxedGraph graph, boolean forward, @Nullable Pruning pruning, long below, ReplayLimits limits)
            throws UnfinishedReplay {
        this.graph = graph;
        this.forward = forward;
        this.pruning = pruning;
        rules = graph.rules;
        costs = graph.costs;
        open = IntStream.rangeClosed(0, rules.end)
                .mapToLong(stop -> graph.open(stop, forward))
                .toArray();
        due = IntStream.rangeClosed(0, rules.end)
                .mapToLong(stop -> graph.due(stop, forward))
                .toArray();
        price = IntStream.rangeClosed(0, rules.end).mapToLong(costs::ofStop).toArray();
        for (int stop = 0; stop <= rules.end; stop++) {
            settled.add(new ArrayList<>());
            rivals.add(new ArrayList<>());
        }
        long late = rules.waits ? Math.multiplyExact(-rules.scale, rules.latest) : 0;
        queue.add(new Label(forward ? 0 : rules.end, 0, 0, 0, 0, forward ? 0 : rules.rate(rules.end), late, 0, 0, 0));
        long count = 0;
        for (Label label = queue.poll(); label != null && label.key < below; label = queue.poll()) {
            limits.check();
            if (!isBeaten(label)) {
                limits.reserve((double) BYTES_PER_LABEL * (double) (++count + queue.size()));
                settle(label);
                for (Arc arc : graph.arcs(label.stop, forward)) {
                    extend(label, arc);
                }
            }
        }
    }

    /** The least reduced cost of a whole route, among those that the pruning has left. */
    long least() {
        return least;
    }

    private void extend(Label label, Arc arc) {
        int next = arc.next();
        long arrival = label.time + arc.grains();
        long load = graph.loads ? label.load + rules.demand(next) : 0;
        long rate = forward ? 0 : label.rate + rules.rate(next);
        if (arrival > due[next]
                || load > rules.capacity
                || rate > graph.totalRate
                || graph.remembers(label.memory, label.stop, next)) {
            return;
        }
        long time = Math.max(arrival, open[next]);
        long driven = sum(label.cost, arc.price(), scaled(label.rate, arc.leg()));
        long memory = graph.carry(label.memory, label.stop, next);
        long low = label.low & costs.remembered(next, 0);
        long high = label.high & costs.remembered(next, 1);
        if (pruning != null && (graph.timed ? arrival : label.load) > pruning.from) {
            long weight = graph.totalRate == 0 ? 0 : scaled(graph.grain, forward ? time : label.rate);
            if (!pruning.others.complete(
                    new Arrival(next, driven, arrival, label.load, weight, memory, low, high), pruning.limit)) {
                return;
            }
            completed.set(arc.number());
        }
        long pairs = penalty(low & costs.counted(next, 0), high & costs.counted(next, 1));
        long latency = forward ? scaled(rules.rate(next), time * graph.grain) : 0;
        long cost = sum(driven, price[next], Math.addExact(pairs, latency));
        long late = 0;
        if (rules.waits) {
            late = late(label, arc, cost);
            // Backward, a time in grains may be most of a grain above the true one.
            cost = Math.max(cost, sum(late, scaled(time, graph.grain), scaled(forward ? 0 : -1, graph.grain - 1)));
        }
        if (next == (forward ? rules.end : 0)) {
            least = Math.min(least, cost);
            return;
        }
        long key = rules.byRate && !forward ? rate : graph.timed ? time : load;
        Label longer = new Label(
                next,
                key,
                cost,
                time,
                load,
                rate,
                late,
                memory,
                low ^ costs.counted(next, 0),
                high ^ costs.counted(next, 1));
        if (!isBeaten(longer)) {
            queue.add(longer);
        }
    }

    /** The prices so far less the latest departure, which is the least of each due time less the length up to there. */
    private long late(Label label, Arc arc, long cost) {
        long prices = sum(cost, Math.negateExact(label.cost), scaled(-1, arc.leg()));
        long latest = forward ? rules.due(arc.next()) : rules.latest - rules.problem.open(arc.next());
        return Math.max(Math.addExact(label.late, prices), sum(cost, scaled(-1, latest), 0));
    }

    private boolean isBeaten(Label label) {
        for (Label rival : rivals.get(label.stop)) {
            if (rival.cost > label.cost) {
                break;
            }
            if (rival.key <= label.key && beatsButForKey(rival, label)) {
                return true;
            }
        }
        return false;
    }

    /** The one may still be charged for the subset rows in which it alone has an odd count. */
    private boolean beatsButForKey(Label one, Label other) {
        if ((one.memory & ~other.memory) != 0
                || (graph.timed && one.load > other.load)
                || ((rules.byRate && !forward) ? one.time > other.time : one.rate > other.rate)) {
            return false;
        }
        long risk = penalty(one.low & ~other.low, one.high & ~other.high);
        return Math.addExact(one.cost, risk) <= other.cost
                && (!rules.waits || Math.addExact(one.late, risk) <= other.late);
    }

    /** Keys never fall, so later labels need not be compared with one that this one beats in all else. */
    private void settle(Label label) {
        List<Settled> before = settled.get(label.stop);
        long cheapest = before.isEmpty() ? label.cost : before.get(before.size() - 1).cheapest;
        before.add(new Settled(label, Math.min(cheapest, label.cost)));
        List<Label> front = rivals.get(label.stop);
        int place = 0;
        while (place < front.size() && front.get(place).cost < label.cost) {
            place++;
        }
        front.subList(place, front.size()).removeIf(rival -> beatsButForKey(label, rival));
        front.add(place, label);
    }

    /** Whether some label completes the path to a route below the limit. Waiting after the stop is not charged. */
    boolean complete(Arrival path, long limit) {
        long budget = Math.subtractExact(limit, path.cost);
        long timeLeft = graph.horizon - path.time;
        long loadLeft = rules.capacity - path.load;
        List<Settled> labels = settled.get(path.stop);
        int count = rules.byRate && !forward ? labels.size() : within(labels, graph.timed ? timeLeft : loadLeft);
        for (int at = count - 1; at >= 0 && labels.get(at).cheapest < budget; at--) {
            Label label = labels.get(at).label;
            long cost = Math.addExact(label.cost, Math.multiplyExact(path.weight, forward ? label.time : label.rate));
            if (cost < budget
                    && label.time <= timeLeft
                    && label.load <= loadLeft
                    && (label.memory & path.memory) == 0
                    && Math.addExact(cost, penalty(label.low & path.low, label.high & path.high)) < budget) {
                return true;
            }
        }
        return false;
    }

    /** How many of the labels have at most this key. */
    private static int within(List<Settled> labels, long key) {
        int low = 0;
        for (int high = labels.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (labels.get(middle).label.key <= key) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private long penalty(long low, long high) {
        return Math.addExact(costs.penalty(low, 0), costs.penalty(high, 1));
    }

    private long scaled(long one, long other) {
        return Math.multiplyExact(rules.scale, Math.multiplyExact(one, other));
    }

    private static long sum(long first, long second, long third) {
        return Math.addExact(Math.addExact(first, second), third);
    }
}
