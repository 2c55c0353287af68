package dev.hybrid.verify.windows;

import dev.hybrid.model.ProblemData;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.Arrays;
import java.util.Comparator;

/**
 * Stops to be put in order in time. Node 0 is where the vehicle starts, at its opening, and the last node is where it
 * ends. It must arrive at each node by its due time, and then waits for its opening, even if that is later.
 *
 * @param stop each node's number in the problem
 * @param reach no way from one node to another is quicker, even through other customers
 */
public record TsptwInstance(int[] stop, long[][] leg, long[][] reach, long[] open, long[] due) {
    /** Up to this size, the quickest ways are worked out in full. */
    private static final int CLOSURE_NODES = 600;

    /** All stops of the problem. */
    public static TsptwInstance of(ProblemData problem, ReplayLimits limits) throws UnfinishedReplay {
        int size = problem.end() + 1;
        limits.reserve(32.0 * size * size);
        TsptwInstance instance = new TsptwInstance(
                new int[size], new long[size][size], new long[size][size], new long[size], new long[size]);
        long[] leastOut = new long[size];
        long[] leastIn = new long[size];
        Arrays.fill(leastOut, ProblemData.UNLIMITED);
        Arrays.fill(leastIn, ProblemData.UNLIMITED);
        for (int from = 0; from < size; from++) {
            instance.stop[from] = from;
            instance.open[from] = problem.open(from);
            instance.due[from] = problem.close(from);
            for (int to = 0; to < size; to++) {
                instance.leg[from][to] = problem.leg(from, to);
                if (from != to && from != size - 1 && to != 0) {
                    leastOut[from] = Math.min(leastOut[from], instance.leg[from][to]);
                    leastIn[to] = Math.min(leastIn[to], instance.leg[from][to]);
                }
            }
        }
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                long twoLegs = size <= CLOSURE_NODES ? ProblemData.UNLIMITED : leastOut[from] + leastIn[to];
                instance.reach[from][to] = Math.min(instance.leg[from][to], twoLegs);
            }
        }
        for (int via = 1; via < size - 1 && size <= CLOSURE_NODES; via++) {
            limits.check();
            for (long[] row : instance.reach) {
                for (int to = 0; to < size; to++) {
                    row[to] = Math.min(row[to], row[via] + instance.reach[via][to]);
                }
            }
        }
        return instance;
    }

    int end() {
        return stop.length - 1;
    }

    /** The same instance, leaving at this time or later and arriving at the end by that one. */
    TsptwInstance between(long leaveFrom, long endBy) {
        TsptwInstance narrower = new TsptwInstance(stop, leg, reach, open.clone(), due.clone());
        narrower.open[0] = Math.max(open[0], leaveFrom);
        narrower.due[end()] = Math.min(due[end()], endBy);
        return narrower;
    }

    /**
     * These customers only, ordered by due time. A route through all customers, with the others skipped, is a route
     * here, because legs become the quickest ways. Backward, time runs the other way: each opening and due time swap
     * places.
     */
    TsptwInstance select(int[] customers, boolean backward) {
        int size = customers.length + 2;
        int[] node = new int[size];
        node[backward ? 0 : size - 1] = end();
        int[] sorted = Arrays.stream(customers)
                .boxed()
                .sorted(Comparator.comparingLong(customer -> backward ? -open[customer] : due[customer]))
                .mapToInt(Integer::intValue)
                .toArray();
        System.arraycopy(sorted, 0, node, 1, sorted.length);
        long[][] legs = size == stop.length ? leg : reach;
        TsptwInstance part =
                new TsptwInstance(node, new long[size][size], new long[size][size], new long[size], new long[size]);
        for (int from = 0; from < size; from++) {
            part.open[from] = backward ? -due[node[from]] : open[node[from]];
            part.due[from] = backward ? -open[node[from]] : due[node[from]];
            for (int to = 0; to < size; to++) {
                part.leg[from][to] = backward ? legs[node[to]][node[from]] : legs[node[from]][node[to]];
                part.reach[from][to] = backward ? reach[node[to]][node[from]] : reach[node[from]][node[to]];
            }
        }
        return part;
    }
}
