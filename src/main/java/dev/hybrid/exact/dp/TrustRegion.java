package dev.hybrid.exact.dp;

import dev.hybrid.portfolio.Lane;
import java.util.List;

/**
 * Improves the multipliers of a relaxation in steps, or strides. Each is worked out on a {@link CoreGraph}, which is a
 * small part of the relaxation. If the whole then gains about as much as the core did, the next stride is longer;
 * if it gains much less, the next is shorter.
 */
final class TrustRegion {
    /** Below this share of the promised gain the strides shorten, and above the other they lengthen. */
    private static final double POOR = 0.3;

    private static final double GOOD = 0.7;
    private static final double EXCELLENT = 0.9;
    private static final double FIRST_STIFFNESS = 8;
    private static final double SOFTEST = 0.1;

    /** A stride that lost ground is taken back to this share of its length. */
    private static final double RETREAT = 0.3;

    /** Cycles are forbidden once the multipliers alone promise less than this share of the gap. */
    private static final double FLAT = 0.05;

    /**
     * For that test, a gap counts as at most this many first widths. Far from the optimum, a small promise comes of
     * short strides, and cycles that are forbidden then only multiply the labels and shorten the strides further.
     */
    private static final double WIDEST_GAP = 2;

    private static final int PATHS_PER_STOP = 2;
    private static final double EVALUATIONS_PER_STOP = 2;
    private static final int FEWEST_EVALUATIONS = 60;

    /** Forbidding more cycles at a time takes fewer rounds, but many of them needlessly multiply the labels. */
    private static final double CYCLES_PER_STOP = 0.35;

    private final Lane lane;
    private final CoreGraph core = new CoreGraph();
    private final PathBundle bundle;
    private final double widestGap;
    private final long largest;
    private long[] multipliers;
    private long[] before;
    private double width;
    private double stiffness = FIRST_STIFFNESS;
    private double lastValue = Double.NaN;
    private double promised = Double.NaN;
    private int idle;
    private List<int[]> latePaths = List.of();

    /**
     * Starts from these multipliers, and with cores of this width in scaled cost.
     *
     * @param largest no multiplier may be larger in size, lest sums overflow
     */
    TrustRegion(Lane lane, long[] multipliers, double width, long largest) {
        this.lane = lane;
        this.largest = largest;
        this.multipliers = multipliers;
        this.width = width;
        before = multipliers;
        bundle = new PathBundle(core, PATHS_PER_STOP * multipliers.length);
        widestGap = WIDEST_GAP * width;
    }

    /** The multipliers to solve with next. The array is never changed. */
    long[] multipliers() {
        return multipliers;
    }

    /** The paths that the last stride met near its optimum, each with its last stop first. */
    List<int[]> latePaths() {
        return latePaths;
    }

    /** How many strides in a row have forbidden no cycle. */
    int idleStrides() {
        return idle;
    }

    /** Takes the relaxation's value at the present multipliers. If they were a step back, retreats and says so. */
    boolean retreats(long value) {
        double share = ((double) value - lastValue) / promised;
        if (share < 0) {
            long[] nearer = new long[multipliers.length];
            for (int stop = 0; stop < nearer.length; stop++) {
                nearer[stop] = before[stop] + (long) (RETREAT * (double) (multipliers[stop] - before[stop]));
            }
            multipliers = nearer;
            promised = Double.NaN;
            stiffness *= 2;
            return true;
        }
        stiffness = share < POOR
                ? 1.5 * stiffness
                : share > GOOD ? Math.max(SOFTEST, stiffness / (share > EXCELLENT ? 2 : 1.3)) : stiffness;
        return false;
    }

    /**
     * Tunes the multipliers on a fresh core, and forbids cycles if they alone gain little.
     *
     * @param gap how far the value is from ending the proof
     * @param arcs the size of core to aim for
     */
    void stride(CoreGraphBuilder source, NgMemories memories, long value, long gap, int arcs) {
        width = Math.max(1, Math.min(width, (double) gap));
        while (!source.fill(core, value + (long) width, width / BundleStep.WIDTH, 3 * arcs)) {
            if (width <= 1) {
                throw new WorkStopped("too many paths are equally cheap");
            }
            width = Math.max(1, 0.6 * width);
        }
        int size = multipliers.length;
        int evaluations = Math.max(FEWEST_EVALUATIONS, (int) (EVALUATIONS_PER_STOP * size));
        double unit = width / BundleStep.WIDTH;
        bundle.align(memories, multipliers, value, unit);
        BundleStep tuning = new BundleStep(bundle, size, stiffness, evaluations, lane::proceed);
        WorkStopped.unless(lane);
        latePaths = List.copyOf(tuning.latePaths());
        double[] change = tuning.change();
        before = multipliers;
        multipliers = new long[size];
        for (int stop = 1; stop < size; stop++) {
            multipliers[stop] = Math.max(-largest, Math.min(largest, before[stop] + Math.round(change[stop] * unit)));
        }
        lastValue = (double) value;
        promised = Math.max(1, tuning.gain() * unit);
        boolean flat = promised < FLAT * Math.min((double) gap, widestGap);
        boolean grown = flat && tuning.forbidCycles(memories, 2 + (int) (CYCLES_PER_STOP * size)) > 0;
        idle = grown ? 0 : idle + 1;
        // A core's size grows about as the fourth power of its width.
        width *= Math.max(0.7, Math.min(1.5, Math.sqrt(Math.sqrt((double) arcs / core.arcs()))));
    }
}
