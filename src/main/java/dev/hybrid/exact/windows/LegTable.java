package dev.hybrid.exact.windows;

import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Lane;
import java.util.Arrays;

/**
 * The legs between all stops, and a time that no way between two of them beats. Travel may break the triangle
 * inequality, so every argument about reaching a stop later on must use the second, never the leg.
 */
record LegTable(int end, long[][] leg, long[][] reach) {
    /** Shortest paths take cubic time. Past this size, a detour is merely known to take two legs. */
    private static final int CLOSURE_NODES = 600;

    static LegTable of(ProblemData problem, Lane lane) {
        int end = problem.end();
        long[][] leg = new long[end + 1][end + 1];
        long[][] reach = new long[end + 1][];
        for (int from = 0; from <= end; from++) {
            WorkStopped.unless(lane);
            for (int to = 0; to <= end; to++) {
                leg[from][to] = problem.leg(from, to);
            }
            reach[from] = leg[from].clone();
        }
        if (end < CLOSURE_NODES) {
            for (int via = 1; via < end; via++) {
                WorkStopped.unless(lane);
                for (long[] row : reach) {
                    shorten(row, row[via], reach[via]);
                }
            }
        } else {
            long[] leastIn = new long[end + 1];
            Arrays.fill(leastIn, ProblemData.UNLIMITED);
            long[] leastOut = leastIn.clone();
            for (int from = 0; from < end; from++) {
                for (int to = 1; to <= end; to++) {
                    leastIn[to] = from == to ? leastIn[to] : Math.min(leastIn[to], leg[from][to]);
                    leastOut[from] = from == to ? leastOut[from] : Math.min(leastOut[from], leg[from][to]);
                }
            }
            for (int from = 0; from < end; from++) {
                shorten(reach[from], leastOut[from], leastIn);
            }
        }
        return new LegTable(end, leg, reach);
    }

    private static void shorten(long[] row, long first, long[] second) {
        for (int to = 0; to < row.length; to++) {
            row[to] = Math.min(row[to], first + second[to]);
        }
    }
}
