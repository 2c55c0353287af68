package dev.hybrid.exact.windows;

import dev.hybrid.exact.dp.StateTable;
import dev.hybrid.model.ProblemData;
import java.util.Arrays;
import java.util.Comparator;

/**
 * Some customers, lined up by due time for a sweep from node 0 to the last node. Backward, time runs the other way, so
 * openings and due times swap places. If customers are left out, legs become quickest ways, which keeps every route.
 */
final class DueOrder {
    /** Only so many of the most urgent nodes are checked for being still in reach; the rest almost always are. */
    private static final int LOOKAHEAD = 32;

    final int last;
    final int[] stop;
    final long[] open;
    final long[] due;
    final long[][] leg;

    /** For each node, those that open before it is due. Only they can come while it is unserved. */
    final long[][] early;

    private final long[][] reach;
    private final long[] entry;

    DueOrder(LegTable legTable, CutoffLimits limits, int[] customers, boolean backward) {
        last = customers.length + 1;
        stop = new int[last + 1];
        stop[backward ? 0 : last] = legTable.end();
        Integer[] sorted = Arrays.stream(customers).boxed().toArray(Integer[]::new);
        Arrays.sort(sorted, Comparator.comparingLong(one -> backward ? -limits.open()[one] : limits.due()[one]));
        for (int node = 1; node < last; node++) {
            stop[node] = sorted[node - 1];
        }
        open = Arrays.stream(stop)
                .mapToLong(one -> backward ? -limits.due()[one] : limits.open()[one])
                .toArray();
        due = Arrays.stream(stop)
                .mapToLong(one -> backward ? -limits.open()[one] : limits.due()[one])
                .toArray();
        reach = renumbered(legTable.reach(), backward);
        leg = last == legTable.end() ? renumbered(legTable.leg(), backward) : reach;
        entry = new long[last + 1];
        early = new long[last + 1][StateTable.wordsFor(last + 1)];
        Arrays.fill(entry, ProblemData.UNLIMITED / entry.length);
        for (int from = 0; from < last; from++) {
            for (int to = 1; to <= last; to++) {
                if (from != to && open[from] + leg[from][to] <= due[to]) {
                    entry[to] = Math.min(entry[to], leg[from][to]);
                }
                if (from > 0 && (from == to || open[from] + reach[from][to] <= due[to])) {
                    StateTable.flip(early[to], from);
                }
            }
        }
        StateTable.flip(early[last], last);
    }

    /** Writes the most urgent unserved nodes into the array, and returns their number. */
    int urgent(long[] served, int[] nodes) {
        int count = 0;
        for (int word = 0; word < served.length; word++) {
            for (long rest = ~served[word] & (word == 0 ? -2 : -1); rest != 0; rest &= rest - 1) {
                int node = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
                if (node > last || count > LOOKAHEAD) {
                    return count;
                }
                nodes[count++] = node;
            }
        }
        return count;
    }

    /**
     * The latest start at the node that leaves each urgent one in reach, and time to enter it and all that are due
     * sooner. It may stop early at anything below {@code soonest}.
     */
    long latestStart(int node, int[] urgent, int count, long soonest) {
        long latest = Long.MAX_VALUE;
        long work = 0;
        long[] ways = reach[node];
        for (int at = 0, seen = 0; at < count && seen < LOOKAHEAD && latest >= soonest; at++) {
            int other = urgent[at];
            if (other != node) {
                seen++;
                work += entry[other];
                latest = Math.min(latest, due[other] - Math.max(work, ways[other]));
            }
        }
        return latest;
    }

    private long[][] renumbered(long[][] times, boolean backward) {
        long[][] table = new long[last + 1][last + 1];
        for (int from = 0; from <= last; from++) {
            for (int to = 0; to <= last; to++) {
                table[from][to] = backward ? times[stop[to]][stop[from]] : times[stop[from]][stop[to]];
            }
        }
        return table;
    }
}
