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
 * Goes through the orders of a lineup one node at a time. Of the starts that have served the same nodes and stand at
 * the same one, it keeps those that no other beats, and drops those from which some node is out of reach.
 */
final class Sweep<L extends Sweep.Label<L>> {
    /** The start of a route. */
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

        /** The start after one more leg, which is on time; null if it cannot lead to a route of interest. */
        abstract @Nullable L then(int from, int to, long start);

        /** Whether every end that suits the other one suits this one at least as well. */
        abstract boolean beats(L other);

        /** A layer's size is expected to last for one part in this many of the layers to come. */
        int persistence() {
            return Integer.MAX_VALUE;
        }

        /** Lower is more promising; at the end, lower is better. */
        abstract long promise();
    }

    /** A start of which only the time matters. */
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

    private final DueOrder lineup;
    private final Lane lane;
    private final long[] served;
    private final int[] urgent = new int[Long.SIZE];
    private StateTable states;
    private List<@Nullable L> fronts = new ArrayList<>();

    Sweep(DueOrder lineup, Lane lane) {
        this.lineup = lineup;
        this.lane = lane;
        served = new long[StateTable.wordsFor(lineup.last + 1)];
        states = new StateTable(lineup.last + 1);
    }

    /** Keeps about {@code width} states of each length, and gives up after {@code maxLabels} in all. */
    Outcome run(L first, int width, long maxLabels) {
        states.intern(served, 0);
        fronts.add(first);
        Predecessors trail = new Predecessors();
        boolean whole = true;
        for (int length = 1; length <= lineup.last && !fronts.isEmpty(); length++) {
            StateTable shorter = states;
            List<@Nullable L> labels = fronts;
            states = new StateTable(lineup.last + 1);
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
                if (trail.size() + states.size() * (1L + (lineup.last - length) / first.persistence()) > maxLabels) {
                    return new Outcome(false, new int[0]);
                }
            }
            record(trail);
        }
        L best = fronts.isEmpty() ? null : mostPromising(fronts.get(0));
        return new Outcome(whole, best == null ? new int[0] : Arrays.copyOf(trail.route(best.parent), lineup.last - 1));
    }

    private void expand(int from, @Nullable L labels) {
        int count = lineup.urgent(served, urgent);
        long[] candidates = lineup.early[urgent[0]];
        for (int word = 0; word < served.length; word++) {
            for (long rest = candidates[word] & ~served[word]; rest != 0; rest &= rest - 1) {
                int to = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
                extend(from, labels, to, count);
            }
        }
    }

    private void extend(int from, @Nullable L labels, int to, int urgentCount) {
        long leg = lineup.leg[from][to];
        long soonest = Long.MAX_VALUE;
        for (L label = labels; label != null; label = label.sibling) {
            soonest = Math.min(soonest, label.time + leg);
        }
        if (soonest > lineup.due[to]) {
            return;
        }
        long latest = lineup.latestStart(to, urgent, urgentCount, Math.max(soonest, lineup.open[to]));
        int state = -1;
        for (L label = labels; label != null; label = label.sibling) {
            long start = Math.max(label.time + leg, lineup.open[to]);
            L next = label.time + leg <= lineup.due[to] && start <= latest ? label.then(from, to, start) : null;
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
    private void record(Predecessors trail) {
        int count = 0;
        int[] stops = new int[fronts.size()];
        int[] parents = new int[fronts.size()];
        for (int state = 0; state < fronts.size(); state++) {
            for (L label = fronts.get(state); label != null; label = label.sibling) {
                if (count == stops.length) {
                    stops = Arrays.copyOf(stops, 2 * count);
                    parents = Arrays.copyOf(parents, 2 * count);
                }
                stops[count] = lineup.stop[states.last(state)];
                parents[count] = label.parent;
                label.parent = count++;
            }
        }
        trail.add(stops, parents, count);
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
