package dev.hybrid.exact.windows;

import dev.hybrid.exact.dp.Predecessors;
import dev.hybrid.exact.dp.StateTable;
import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.portfolio.Lane;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A dynamic program that builds routes through the nodes of a {@link DueOrder}, one node at a time. Of the partial
 * routes that have served the same nodes and end at the same one, it keeps those that no other dominates. It drops
 * those that can no longer reach some unserved node in time.
 */
final class Sweep<L extends Sweep.Label<L>> {
    /** A partial route. */
    abstract static class Label<L> {
        /** When service starts at its last node. */
        final long time;

        /** The next label of the same state, and the number of the label that this one extends. */
        @Nullable
        L sibling;

        int parent;

        Label(long time) {
            this.time = time;
        }

        /** The partial route after one more leg, which is on time; null if it cannot lead to a route of interest. */
        abstract @Nullable L then(int from, int to, long start);

        /** Whether every completion of the other partial route is feasible for this one too, and no dearer. */
        abstract boolean beats(L other);

        /** To foresee its work, a sweep assumes that a layer's size lasts for one in this many of the layers left. */
        int persistence() {
            return Integer.MAX_VALUE;
        }

        /** Lower is more promising; at the end, lower is better. */
        abstract long promise();
    }

    /** A partial route of which only the time matters. */
    static final class Timed extends Label<Timed> {
        Timed(long time) {
            super(time);
        }

        @Override
        Timed then(int from, int to, long start) {
            return new Timed(start);
        }

        @Override
        boolean beats(Timed other) {
            return time <= other.time;
        }

        @Override
        long promise() {
            return time;
        }
    }

    /**
     * How a sweep ended.
     *
     * @param whole whether it saw every order
     * @param route the customers of the best order found, as swept; empty if there is none
     */
    record Outcome(boolean whole, int[] route) {
        boolean provesNone() {
            return whole && route.length == 0;
        }
    }

    private final DueOrder dueOrder;
    private final Lane lane;
    private final long[] served;
    private final int[] urgent = new int[Long.SIZE];
    private StateTable states;
    private List<@Nullable L> fronts = new ArrayList<>();

    Sweep(DueOrder dueOrder, Lane lane) {
        this.dueOrder = dueOrder;
        this.lane = lane;
        served = new long[StateTable.wordsFor(dueOrder.last + 1)];
        states = new StateTable(dueOrder.last + 1);
    }

    /** Keeps about {@code width} states of each length, and gives up after {@code maxLabels} in all. */
    Outcome run(L first, int width, long maxLabels) {
        states.intern(served, 0);
        fronts.add(first);
        Predecessors predecessors = new Predecessors();
        boolean whole = true;
        for (int length = 1; length <= dueOrder.last && !fronts.isEmpty(); length++) {
            StateTable shorter = states;
            List<@Nullable L> labels = fronts;
            states = new StateTable(dueOrder.last + 1);
            fronts = new ArrayList<>();
            whole &= labels.size() <= width;
            boolean[] kept =
                    Predecessors.lowest(labels.size() <= width ? new long[0] : promises(labels), labels.size(), width);
            for (int state = 0; state < kept.length; state++) {
                WorkStopped.unless(lane);
                if (kept[state]) {
                    shorter.read(state, served);
                    expand(shorter.last(state), labels.get(state));
                }
                if (predecessors.size() + states.size() * (1L + (dueOrder.last - length) / first.persistence())
                        > maxLabels) {
                    return new Outcome(false, new int[0]);
                }
            }
            record(predecessors);
        }
        L best = fronts.isEmpty() ? null : mostPromising(fronts.get(0));
        return new Outcome(
                whole, best == null ? new int[0] : Arrays.copyOf(predecessors.route(best.parent), dueOrder.last - 1));
    }

    private void expand(int from, @Nullable L labels) {
        int count = dueOrder.urgent(served, urgent);
        long[] candidates = dueOrder.early[urgent[0]];
        for (int word = 0; word < served.length; word++) {
            for (long rest = candidates[word] & ~served[word]; rest != 0; rest &= rest - 1) {
                int to = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
                extend(from, labels, to, count);
            }
        }
    }

    private void extend(int from, @Nullable L labels, int to, int urgentCount) {
        long leg = dueOrder.leg[from][to];
        long soonest = Long.MAX_VALUE;
        for (L label = labels; label != null; label = label.sibling) {
            soonest = Math.min(soonest, label.time + leg);
        }
        if (soonest > dueOrder.due[to]) {
            return;
        }
        long latest = dueOrder.latestStart(to, urgent, urgentCount, Math.max(soonest, dueOrder.open[to]));
        int state = -1;
        for (L label = labels; label != null; label = label.sibling) {
            long start = Math.max(label.time + leg, dueOrder.open[to]);
            L next = label.time + leg <= dueOrder.due[to] && start <= latest ? label.then(from, to, start) : null;
            if (next != null) {
                next.parent = label.parent;
                state = state >= 0 ? state : stateAfter(to);
                keep(state, next);
            }
        }
    }

    private int stateAfter(int node) {
        StateTable.flip(served, node);
        int state = states.intern(served, node);
        StateTable.flip(served, node);
        if (state == fronts.size()) {
            fronts.add(null);
        }
        return state;
    }

    private void keep(int state, L label) {
        for (L rival = fronts.get(state); rival != null; rival = rival.sibling) {
            if (rival.beats(label)) {
                return;
            }
        }
        L last = label;
        for (L rival = fronts.get(state); rival != null; rival = rival.sibling) {
            if (!label.beats(rival)) {
                last.sibling = rival;
                last = rival;
            }
        }
        last.sibling = null;
        fronts.set(state, label);
    }

    /**
     * Numbers the layer's labels. From here on a label's {@code parent} is its own number, for its children to take.
     */
    private void record(Predecessors predecessors) {
        int count = 0;
        int[] stops = new int[fronts.size()];
        int[] parents = new int[fronts.size()];
        for (int state = 0; state < fronts.size(); state++) {
            for (L label = fronts.get(state); label != null; label = label.sibling) {
                if (count == stops.length) {
                    stops = Arrays.copyOf(stops, 2 * count);
                    parents = Arrays.copyOf(parents, 2 * count);
                }
                stops[count] = dueOrder.stop[states.last(state)];
                parents[count] = label.parent;
                label.parent = count++;
            }
        }
        predecessors.add(stops, parents, count);
    }

    private long[] promises(List<@Nullable L> labels) {
        long[] promises = new long[labels.size()];
        for (int state = 0; state < promises.length; state++) {
            L best = mostPromising(labels.get(state));
            promises[state] = best == null ? Long.MAX_VALUE : best.promise();
        }
        return promises;
    }

    private @Nullable L mostPromising(@Nullable L labels) {
        L best = labels;
        for (L label = labels; label != null && best != null; label = label.sibling) {
            best = label.promise() < best.promise() ? label : best;
        }
        return best;
    }
}
