package dev.hybrid.verify.windows;

import dev.hybrid.problem.Problem;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.ServedSet;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Goes through all orders of an instance, one node at a time. Of the starts that have served the same nodes and stand at
 * the same one, it keeps only those that no other beats in every respect.
 */
final class SweepCheck<L extends SweepCheck.Label<L>> {
    /** So many of the most urgent nodes are checked for being still in reach. */
    private static final int LOOKAHEAD = 32;

    private static final int BYTES_PER_STATE = 400;

    /** The start of a route. */
    interface Label<L> {
        /** When service starts at its last node. */
        long time();

        /** The start after one more leg, on which it arrives in time; null if no wanted route begins so. */
        @Nullable
        L then(ServedSet served, int node, long start);

        /** Whether any end that makes the other one a wanted route makes this one a wanted route too. */
        boolean beats(L other);
    }

    /** A start of which only the time matters. */
    record Time(long time) implements Label<Time> {
        @Override
        public Time then(ServedSet served, int node, long start) {
            return new Time(start);
        }

        @Override
        public boolean beats(Time other) {
            return time <= other.time;
        }
    }

    private final TsptwInstance instance;
    private final ReplayLimits limits;

    /** The shortest leg into each node that can be on time. */
    private final long[] entry;

    SweepCheck(TsptwInstance instance, ReplayLimits limits) {
        this.instance = instance;
        this.limits = limits;
        entry = new long[instance.end() + 1];
        Arrays.fill(entry, Problem.UNLIMITED / entry.length);
        for (int from = 0; from < instance.end(); from++) {
            for (int to = 1; to <= instance.end(); to++) {
                if (from != to && instance.open()[from] + instance.leg()[from][to] <= instance.due()[to]) {
                    entry[to] = Math.min(entry[to], instance.leg()[from][to]);
                }
            }
        }
    }

    /** The labels that reach the end. */
    List<L> run(L first) throws UnfinishedReplay {
        Map<ServedSet, List<L>> layer = Map.of(ServedSet.NOBODY, List.of(first));
        for (int length = 1; length <= instance.end(); length++) {
            Map<ServedSet, List<L>> longer = new HashMap<>();
            for (Map.Entry<ServedSet, List<L>> state : layer.entrySet()) {
                limits.check();
                limits.reserve((double) BYTES_PER_STATE * (layer.size() + longer.size()));
                BitSet served = state.getKey().set();
                int limit = length == instance.end() ? instance.end() : instance.end() - 1;
                for (int node = served.nextClearBit(1); node <= limit; node = served.nextClearBit(node + 1)) {
                    extend(state.getKey(), state.getValue(), node, longer);
                }
            }
            layer = longer;
        }
        return layer.values().stream().flatMap(List::stream).toList();
    }

    private void extend(ServedSet served, List<L> labels, int node, Map<ServedSet, List<L>> longer) {
        List<L> rivals = null;
        for (L label : labels) {
            long arrival = label.time() + instance.leg()[served.last()][node];
            long start = Math.max(arrival, instance.open()[node]);
            L next = arrival <= instance.due()[node] && leavesTime(served.set(), node, start)
                    ? label.then(served, node, start)
                    : null;
            if (next != null) {
                rivals = rivals != null ? rivals : longer.computeIfAbsent(served.then(node), key -> new ArrayList<>(2));
                keep(next, rivals);
            }
        }
    }

    private void keep(L label, List<L> rivals) {
        for (L rival : rivals) {
            if (rival.beats(label)) {
                return;
            }
        }
        rivals.removeIf(label::beats);
        rivals.add(label);
    }

    /**
     * Each unserved node must still be in reach by its due time. Customers are ordered by due time, so one and all
     * before it must also have been entered by then. The end comes after all of them in any case.
     */
    private boolean leavesTime(BitSet served, int node, long start) {
        long work = 0;
        int seen = 0;
        for (int other = served.nextClearBit(1);
                other <= instance.end() && seen < LOOKAHEAD;
                other = served.nextClearBit(other + 1)) {
            if (other != node) {
                seen++;
                work += entry[other];
                if (start + Math.max(work, instance.reach()[node][other]) > instance.due()[other]) {
                    return false;
                }
            }
        }
        return true;
    }
}
