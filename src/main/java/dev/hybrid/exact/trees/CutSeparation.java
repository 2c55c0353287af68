package dev.hybrid.exact.trees;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Finds broken capacity cuts by growing sets, each time by the customer that is tied most closely to the set. */
final class CutSeparation {
    /** How many sets are grown in a round. */
    private static final int SEEDS = 80;

    /** A set yields its best cut in each range of sizes, and a range ends at this many times its start. */
    private static final double SIZE_RATIO = 3;

    /** A cut must lack this much flow across its border. */
    private static final double MIN_VIOLATION = 0.03;

    /** Larger sets slow each step of the LP, and its loads cover most of what they would add. */
    private static final int MAX_SIZE = 200;

    /** Each set draws how much a full load counts against a tie of one leg, up to this. */
    private static final double MAX_LOAD_WEIGHT = 3;

    /** The heap's keys count ties in this many parts. */
    private static final double KEY_PARTS = 1e6;

    private final ArcCosts costs;
    private final CutPool cuts;
    private final SplittableRandom random;
    private final int end;
    private final StopHeap heap;
    private final int[] members;
    private final boolean[] inside;
    private final double[] tie;
    private final long[] demands;

    CutSeparation(ArcCosts costs, CutPool cuts, SplittableRandom random) {
        this.costs = costs;
        this.cuts = cuts;
        this.random = random;
        end = costs.end;
        heap = new StopHeap(end);
        members = new int[end];
        inside = new boolean[end + 1];
        tie = new double[end];
        demands = IntStream.range(0, end).mapToLong(costs.problem::demand).toArray();
    }

    void separate(FlowLp.Support support) {
        for (int seed = 0; seed < Math.min(SEEDS, end); seed++) {
            grow(1 + random.nextInt(end - 1), support, random.nextDouble(MAX_LOAD_WEIGHT));
        }
    }

    private void grow(int seed, FlowLp.Support support, double loadWeight) {
        SparseArcs arcs = support.arcs();
        double perLoad = loadWeight / (double) Math.max(1, costs.problem.capacity());
        Arrays.fill(inside, false);
        Arrays.fill(tie, 0);
        heap.clear();
        heap.lower(seed, 0);
        double crossing = 0;
        long demand = 0;
        double worst = MIN_VIOLATION;
        int worstSize = 0;
        double rangeEnd = SIZE_RATIO * Math.pow(SIZE_RATIO, random.nextDouble());
        for (int size = 1; !heap.isEmpty() && size <= MAX_SIZE; size++) {
            int stop = heap.pop();
            members[size - 1] = stop;
            inside[stop] = true;
            demand += demands[stop];
            for (int at = arcs.begin[stop]; at < arcs.begin[stop + 1]; at++) {
                int other = arcs.neighbour[at];
                double flow = support.flow()[arcs.arc[at]];
                crossing += inside[other] ? -flow : flow;
                if (!inside[other] && other != 0 && other != end) {
                    tie[other] += flow;
                    heap.lower(other, (long) (-KEY_PARTS * (tie[other] + perLoad * (double) demands[other])));
                }
            }
            double violation = 2.0 * (double) costs.vehicles(demand) - crossing;
            if (violation > worst && size > 1) {
                worst = violation;
                worstSize = size;
            }
            if (size >= rangeEnd || size == MAX_SIZE || heap.isEmpty()) {
                if (worstSize > 0) {
                    cuts.add(Arrays.copyOf(members, worstSize));
                }
                worst = MIN_VIOLATION;
                worstSize = 0;
                rangeEnd *= SIZE_RATIO;
            }
        }
    }
}
