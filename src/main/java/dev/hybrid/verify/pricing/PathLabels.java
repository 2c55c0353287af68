package dev.hybrid.verify.pricing;

import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import dev.hybrid.verify.pricing.RelaxedGraph.Arc;
import dev.hybrid.verify.pricing.RelaxedGraph.Move;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Labels the paths of one direction. For each part of a wanted route below the limit, a settled label at its vertex
 * does at least as well on every way to go on.
 */
final class PathLabels {
    private static final int BYTES_PER_LABEL = 200;

    /**
     * A path of the other direction as it gets to a vertex, before the stop adds anything.
     *
     * @param factor scaled: its start there if it comes from the front, and else the weight that it serves
     */
    record Arrival(
            int vertex, long cost, long time, long use, long factor, int memory, int owed, long low, long high) {}

    /** Drops a path that has used more than {@code from}, unless the others complete it below the limit. */
    record Pruning(PathLabels others, long from, long limit) {}

    /** The arcs on which a pruned path was completed. */
    final BitSet completed = new BitSet();

    private final RelaxedGraph graph;
    private final VehicleGroup group;
    private final WantedPlans wanted;
    private final GrainClock clock;
    private final boolean forward;
    private final boolean byWeight;
    private final @Nullable Pruning pruning;
    private final List<GrainClock.Root> farRoots;
    private final long[] stopUse;
    private final LabelSet[] labels;
    private final Queue<Label> queue = new PriorityQueue<>();
    private final Label next = new Label();
    private long least = Long.MAX_VALUE;

    /** Settles the labels whose key is below the given one. */
    PathLabels(RelaxedGraph graph, boolean forward, @Nullable Pruning pruning, long below, ReplayLimits limits)
            throws UnfinishedReplay {
        this.graph = graph;
        this.forward = forward;
        this.pruning = pruning;
        group = graph.group;
        wanted = graph.wanted;
        clock = graph.clock(forward);
        farRoots = graph.clock(!forward).roots();
        byWeight = graph.byWeight && !forward;
        stopUse = IntStream.range(0, group.size).mapToLong(graph::useOf).toArray();
        labels = new LabelSet[graph.vertices.count()];
        Arrays.setAll(labels, vertex -> new LabelSet(graph, byWeight));
        clock.roots().forEach(this::begin);
        long count = 0;
        for (Label label = queue.poll(); label != null && label.key < below; label = queue.poll()) {
            limits.check();
            labels[label.vertex].dequeue(label);
            if (!label.dropped && !labels[label.vertex].hasSettledBetter(label)) {
                limits.reserve((double) BYTES_PER_LABEL * (double) (++count + queue.size()));
                labels[label.vertex].settle(label);
                extend(label);
            }
        }
    }

    /** The least reduced cost of a whole route, among those that the pruning has left. */
    long least() {
        return least;
    }

    private void begin(GrainClock.Root root) {
        Label label = new Label();
        label.vertex = forward ? 0 : group.end;
        label.time = root.time();
        label.owed = root.owed();
        label.weight = forward ? 0 : wanted.weight(group.end);
        label.idleCost = graph.waits ? timeCost(-group.latest) : 0;
        label.key = key(label);
        if (clock.mayOwe(label.owed, label.vertex, label.time)) {
            queue.add(label);
        }
    }

    private long key(Label label) {
        return byWeight ? label.weight : graph.timed ? label.time : graph.resources.first(label.use);
    }

    private void extend(Label label) {
        int stop = graph.vertices.stop(label.vertex);
        for (Move move : graph.vertices.moves(label.vertex, forward)) {
            int head = forward ? move.arc().to() : move.arc().from();
            if (!graph.remembers(label.memory, stop, head)) {
                // Each subset of the breaks that it owes, down to none.
                for (int taken = label.owed; taken >= 0; taken = taken == 0 ? -1 : (taken - 1) & label.owed) {
                    follow(label, stop, move, head, taken);
                }
            }
        }
    }

    private void follow(Label label, int stop, Move move, int head, int taken) {
        Arc arc = move.arc();
        long arrival = clock.arrival(label.time, clock.grains(arc.leg()), taken, head);
        long use = label.use + arc.use();
        next.vertex = move.vertex();
        next.time = clock.start(head, arrival);
        next.owed = label.owed & ~taken;
        next.weight = forward ? 0 : label.weight + wanted.weight(head);
        next.use = graph.resources.keptAt(head, use) + stopUse[head];
        if (next.time == GrainClock.TOO_LATE
                || !graph.resources.fits(use)
                || !graph.resources.fits(next.use)
                || next.weight > graph.totalWeight
                || !clock.mayOwe(next.owed, head, next.time)) {
            return;
        }
        long driven = Math.addExact(Math.addExact(label.cost, arc.price()), scaled(label.weight, arc.leg()));
        long low = label.low & graph.prices.remembered(head, 0);
        long high = label.high & graph.prices.remembered(head, 1);
        next.memory = graph.carry(label.memory, stop, head);
        next.low = low ^ graph.prices.counted(head, 0);
        next.high = high ^ graph.prices.counted(head, 1);
        next.key = key(next);
        charge(
                label,
                arc,
                head,
                taken,
                Math.addExact(driven, graph.prices.ofPairs(low & ~next.low, high & ~next.high)));
        boolean ends = head == (forward ? group.end : 0);
        boolean useless = ends ? !canEnd(arrival) : labels[next.vertex].beats(next);
        if (pruning != null && (graph.timed ? arrival : graph.resources.first(use)) > pruning.from) {
            // A path that is of no more use still shows that its arc is, if all paths are pruned.
            if (useless && (pruning.from >= 0 || completed.get(arc.number()))) {
                return;
            }
            long factor = graph.totalWeight == 0 ? 0 : scaled(graph.grain, forward ? next.time : label.weight);
            Arrival path = new Arrival(next.vertex, driven, arrival, use, factor, next.memory, next.owed, low, high);
            if (!pruning.others.complete(path, pruning.limit)) {
                return;
            }
            completed.set(arc.number());
        }
        if (!useless && ends) {
            least = Math.min(least, next.cost);
        } else if (!useless) {
            Label longer = next.copy();
            labels[longer.vertex].enqueue(longer);
            queue.add(longer);
        }
    }

    private boolean canEnd(long arrival) {
        return next.owed == 0
                || farRoots.stream()
                        .anyMatch(root -> (root.owed() & next.owed) == 0 && arrival + root.time() <= clock.horizon);
    }

    /** Gives the next label its costs: those of the way there, of the stop, and of breaks and waiting. */
    private void charge(Label label, Arc arc, int head, int taken, long driven) {
        long own = -wanted.prize(head);
        if (forward) {
            long start = Math.multiplyExact(next.time, graph.grain);
            own = Math.addExact(own, Math.multiplyExact(wanted.weight(head), start));
            own = Math.addExact(
                    own, Math.multiplyExact(wanted.latePrice(head), Math.max(0, start - wanted.problem.close(head))));
        }
        long rest = clock.restTicks(taken);
        next.cost = Math.addExact(
                Math.addExact(driven, graph.prices.ofStop(head)), Math.addExact(wanted.scaled(own), timeCost(rest)));
        if (graph.waits) {
            // The latest departure is the least of each due time less the duration up to there.
            long prices = Math.subtractExact(Math.subtractExact(next.cost, label.cost), timeCost(arc.leg() + rest));
            long due = forward ? group.due(head) : group.latest - group.open(head);
            next.idleCost =
                    Math.max(Math.addExact(label.idleCost, prices), Math.subtractExact(next.cost, timeCost(due)));
            // Backward, a time in grains may be most of a grain above the true one.
            long now = Math.multiplyExact(next.time, graph.grain) - (forward ? 0 : graph.grain - 1);
            next.cost = Math.max(next.cost, Math.addExact(next.idleCost, timeCost(now)));
        }
    }

    /** Whether some label completes the path to a route below the limit. Waiting after the stop is not charged. */
    boolean complete(Arrival path, long limit) {
        long budget = Math.subtractExact(limit, path.cost);
        long timeLeft = graph.limitsTime ? clock.horizon - path.time : Long.MAX_VALUE;
        long keyLeft = byWeight
                ? Long.MAX_VALUE
                : graph.timed ? timeLeft : graph.resources.firstLimit() - graph.resources.first(path.use);
        return labels[path.vertex].anySettled(keyLeft, budget, label -> {
            long latency = Math.multiplyExact(path.factor, forward ? label.time : label.weight);
            return label.time <= timeLeft
                    && (label.memory & path.memory) == 0
                    && (label.owed & path.owed) == 0
                    && graph.resources.fits(label.use + path.use)
                    && Math.addExact(
                                    Math.addExact(label.cost, latency),
                                    graph.prices.ofPairs(label.low & path.low, label.high & path.high))
                            < budget;
        });
    }

    private long timeCost(long ticks) {
        return scaled(group.durationPrice, ticks);
    }

    private long scaled(long one, long other) {
        return wanted.scaled(Math.multiplyExact(one, other));
    }
}
