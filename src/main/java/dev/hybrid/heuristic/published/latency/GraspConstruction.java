package dev.hybrid.heuristic.published.latency;

import dev.hybrid.heuristic.latency.LatencyData;
import dev.hybrid.portfolio.Deadline;
import dev.hybrid.portfolio.Lane;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;

/** The greedy randomised start of GRASP. */
final class GraspConstruction {
    /** Alpha is drawn from 0 to this many hundredths, in both papers. */
    static final int MAX_ALPHA_PERCENT = 25;

    private GraspConstruction() {}

    /**
     * Goes each time to a random one of the nearest customers; {@code width} says of how many, given those left. If the
     * time runs out, the rest follow as they stand, so that there is a tour to post.
     */
    static int[] order(LatencyData data, IntUnaryOperator width, SplittableRandom random, Lane lane) {
        int[] order = data.greedyOrder();
        long[] legs = new long[data.end];
        Deadline deadline = lane.settings().deadline();
        for (int at = 1; at < data.end && lane.proceed() && !deadline.passed(); at++) {
            int left = data.end - at;
            for (int other = 0; other < left; other++) {
                legs[other] = data.leg(order[at - 1], order[at + other]);
            }
            Arrays.sort(legs, 0, left);
            int rank = random.nextInt(Math.max(1, Math.min(left, width.applyAsInt(left))));
            // Customers equally far have a rank each, in the order in which they stand.
            int chosen = at - 1;
            for (int tied = rank; tied >= 0 && legs[tied] == legs[rank]; tied--) {
                do {
                    chosen++;
                } while (data.leg(order[at - 1], order[chosen]) != legs[rank]);
            }
            int node = order[chosen];
            order[chosen] = order[at];
            order[at] = node;
        }
        return order;
    }
}
