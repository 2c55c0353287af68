package dev.hybrid.verify.pricing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The labels of one direction at one vertex. */
final class LabelSet {
    /** A settled label, and the least cost of those up to it. */
    private record Settled(Label label, long cheapest) {}

    private final RelaxedGraph graph;
    /** Whether the key is the weight, and so not the time. */
    private final boolean byWeight;

    private final List<Settled> settled = new ArrayList<>();
    /** The settled labels that are worth comparing with, the cheapest first. */
    private final List<Label> rivals = new ArrayList<>();

    private final List<Label> queued = new ArrayList<>();
    /** The label that beat the last one, which often beats the next too. */
    private @Nullable Label lastWinner;

    LabelSet(RelaxedGraph graph, boolean byWeight) {
        this.graph = graph;
        this.byWeight = byWeight;
    }

    /** Whether a settled or a queued label does at least as well on every way to go on. */
    boolean beats(Label label) {
        if ((lastWinner != null && beats(lastWinner, label)) || hasSettledBetter(label)) {
            return true;
        }
        for (Label rival : queued) {
            if (beats(rival, label)) {
                lastWinner = rival;
                return true;
            }
        }
        return false;
    }

    boolean hasSettledBetter(Label label) {
        for (int at = 0; at < rivals.size() && rivals.get(at).cost <= label.cost; at++) {
            if (beats(rivals.get(at), label)) {
                lastWinner = rivals.get(at);
                return true;
            }
        }
        return false;
    }

    private boolean beats(Label one, Label other) {
        return one.key <= other.key && beatsButForKey(one, other);
    }

    /** The one may still be charged for the subset rows in which it alone has an odd count. */
    private boolean beatsButForKey(Label one, Label other) {
        if (one.cost > other.cost
                || (one.memory & ~other.memory) != 0
                || (one.owed & ~other.owed) != 0
                || (byWeight ? one.time > other.time : one.weight > other.weight)
                || !graph.resources.isAtMost(withoutKey(one), withoutKey(other))) {
            return false;
        }
        long risk = graph.prices.ofPairs(one.low & ~other.low, one.high & ~other.high);
        return Math.addExact(one.cost, risk) <= other.cost
                && (!graph.waits || Math.addExact(one.idleCost, risk) <= other.idleCost);
    }

    private long withoutKey(Label label) {
        return graph.timed ? label.use : graph.resources.withoutFirst(label.use);
    }

    void enqueue(Label label) {
        for (Label rival : queued) {
            rival.dropped = beats(label, rival);
        }
        queued.removeIf(rival -> rival.dropped);
        queued.add(label);
    }

    void dequeue(Label label) {
        queued.remove(label);
    }

    /** Keys never fall, so later labels need not be compared with one that this one beats in all else. */
    void settle(Label label) {
        long cheapest = settled.isEmpty() ? label.cost : settled.get(settled.size() - 1).cheapest;
        settled.add(new Settled(label, Math.min(cheapest, label.cost)));
        int place = 0;
        while (place < rivals.size() && rivals.get(place).cost < label.cost) {
            place++;
        }
        rivals.subList(place, rivals.size()).removeIf(rival -> beatsButForKey(label, rival));
        rivals.add(place, label);
    }

    /** Whether the test holds for some settled label of at most this key that costs less than the budget. */
    boolean anySettled(long key, long budget, Predicate<Label> test) {
        int within = 0;
        for (int beyond = settled.size(); within < beyond; ) {
            int middle = (within + beyond) >>> 1;
            if (settled.get(middle).label.key <= key) {
                within = middle + 1;
            } else {
                beyond = middle;
            }
        }
        for (int at = within - 1; at >= 0 && settled.get(at).cheapest < budget; at--) {
            if (settled.get(at).label.cost < budget && test.test(settled.get(at).label)) {
                return true;
            }
        }
        return false;
    }
}
