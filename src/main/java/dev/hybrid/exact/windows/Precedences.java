package dev.hybrid.exact.windows;

import java.util.Arrays;

/** What the windows say about the order of one vehicle's stops. It holds without the triangle inequality. */
final class Precedences {
    private final LegTable legTable;
    private final CutoffLimits limits;

    /** latest[from][to]: on that arc, the latest start at {@code to} that leaves all who must follow in reach. */
    private final long[][] latest;

    Precedences(LegTable legTable, CutoffLimits limits) {
        this.legTable = legTable;
        this.limits = limits;
        int end = legTable.end();
        latest = new long[end][end + 1];
        for (int from = 0; from < end; from++) {
            Arrays.fill(latest[from], Long.MAX_VALUE);
            for (int to = 1; to <= end; to++) {
                if (to != from && limits.open()[from] + legTable.leg()[from][to] <= limits.due()[to]) {
                    latest[from][to] = latestStart(from, to);
                }
            }
        }
    }

    /** The second stop cannot come first: even from its opening, no way reaches the first one in time. */
    boolean precedes(int first, int second) {
        return first == 0
                || second == legTable.end()
                || limits.open()[second] + legTable.reach()[second][first] > limits.due()[first];
    }

    /** Whether a route that starts service at {@code from} at this time, or at its opening, may go straight on. */
    boolean allows(int from, long start, int to) {
        long arrival = Math.max(start, limits.open()[from]) + legTable.leg()[from][to];
        return from != to && arrival <= limits.due()[to] && Math.max(arrival, limits.open()[to]) <= latest[from][to];
    }

    private long latestStart(int from, int to) {
        long start = Long.MAX_VALUE;
        for (int other = 1; other <= legTable.end() && start >= limits.open()[to]; other++) {
            if (other != from && other != to && precedes(from, other)) {
                start = Math.min(start, to == legTable.end() ? -1 : limits.due()[other] - legTable.reach()[to][other]);
            }
        }
        return start;
    }
}
