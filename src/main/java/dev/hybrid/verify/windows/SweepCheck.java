package dev.hybrid.verify.windows;

import dev.hybrid.model.ProblemData;
import dev.hybrid.verify.core.LabelLayer;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.ServedSet;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Goes through all orders of an instance that keep its windows, one node at a time. */
final class SweepCheck {
    /** So many of the most urgent nodes are checked for being still in reach. */
    private static final int LOOKAHEAD = 32;

    private static final int BYTES_PER_STATE = 400;

    /** What a label makes of one more leg, on which it arrives in time. */
    interface Step<L> {
        /** The label with service at the node starting at this time; null if no wanted route begins so. */
        @Nullable
        L then(L label, ServedSet served, int node, long start);
    }

    private final TsptwInstance instance;
    private final ReplayLimits limits;

    /** The shortest leg into each node that can be on time. */
    private final long[] entry;

    SweepCheck(TsptwInstance instance, ReplayLimits limits) {
        this.instance = instance;
        this.limits = limits;
        entry = new long[instance.end() + 1];
        Arrays.fill(entry, ProblemData.UNLIMITED / entry.length);
        for (int from = 0; from < instance.end(); from++) {
            for (int to = 1; to <= instance.end(); to++) {
                if (from != to && instance.open()[from] + instance.leg()[from][to] <= instance.due()[to]) {
                    entry[to] = Math.min(entry[to], instance.leg()[from][to]);
                }
            }
        }
    }

    /** Whether no order keeps the windows. Only the time matters for that. */
    boolean isEmpty() throws UnfinishedReplay {
        Step<Long> step = (time, served, node, start) -> start;
        return run(instance.open()[0], time -> time, step, (one, other) -> one <= other)
                .isEmpty();
    }

    /**
     * The labels that reach the end.
     *
     * @param time when service starts at a label's last node
     */
    <L> List<L> run(L first, ToLongFunction<L> time, Step<L> step, BiPredicate<L, L> beats) throws UnfinishedReplay {
        LabelLayer<L> layer = new LabelLayer<>(beats).add(ServedSet.NOBODY, first);
        for (int length = 1; length <= instance.end(); length++) {
            int last = length == instance.end() ? instance.end() : instance.end() - 1;
            layer = layer.next(
                    (served, label, longer) -> {
                        BitSet set = served.set();
                        for (int node = set.nextClearBit(1); node <= last; node = set.nextClearBit(node + 1)) {
                            long arrival = time.applyAsLong(label) + instance.leg()[served.last()][node];
                            long start = Math.max(arrival, instance.open()[node]);
                            boolean inTime = arrival <= instance.due()[node] && leavesTime(set, node, start);
                            L next = inTime ? step.then(label, served, node, start) : null;
                            if (next != null) {
                                longer.add(served.then(node), next);
                            }
                        }
                    },
                    limits,
                    BYTES_PER_STATE);
        }
        return layer.labels();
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
