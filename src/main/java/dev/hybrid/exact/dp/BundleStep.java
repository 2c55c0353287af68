package dev.hybrid.exact.dp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * Finds the change of multipliers that is best on a bundle, less a penalty on its length, since it stands for the
 * whole relaxation only nearby. The paths met near the optimum show which cycles hold the bound down.
 */
final class BundleStep implements ShorAscent.Function {
    /** The width of a core in its own units: fine enough for rounding not to matter, and far from overflow. */
    static final int WIDTH = 1 << 14;

    private static final int LARGEST_BONUS = 64 * WIDTH;

    /** The share of the evaluations after which the paths are taken to be near the optimum. */
    private static final double SETTLING = 0.6;

    private final PathBundle bundle;
    private final double stiffness;
    private final int[] bonus;
    private final List<int[]> paths = new ArrayList<>();
    private final double[] change;

    /** The penalty is half the stiffness times the squared length of the change, in widths. */
    BundleStep(PathBundle bundle, int size, double stiffness, int evaluations, BooleanSupplier proceed) {
        this.bundle = bundle;
        this.stiffness = stiffness / WIDTH;
        bonus = new int[size];
        ShorAscent ascent = new ShorAscent(this, size, WIDTH / stiffness);
        ascent.run(evaluations, proceed);
        change = ascent.best();
    }

    @Override
    public double at(double[] point, double[] slope) {
        double value = 0;
        for (int stop = 1; stop < bonus.length; stop++) {
            bonus[stop] = (int) Math.max(-LARGEST_BONUS, Math.min(LARGEST_BONUS, point[stop]));
            value += bonus[stop] - stiffness / 2 * point[stop] * point[stop];
            slope[stop] = 1 - stiffness * point[stop];
        }
        PathBundle.Path path = bundle.cheapest(bonus);
        for (int stop : path.stops()) {
            slope[stop]--;
        }
        paths.add(path.stops());
        return value + (double) path.cost();
    }

    /** The change of each multiplier, in the core's units. */
    double[] change() {
        return change.clone();
    }

    /** By how much the change raises the bound on the bundle, in the core's units. */
    double gain() {
        double penalty = 0;
        for (double part : change) {
            penalty += stiffness / 2 * part * part;
        }
        return at(change, new double[change.length]) + penalty;
    }

    /** The paths met last, each with its last stop first. */
    List<int[]> latePaths() {
        return paths.subList((int) (SETTLING * paths.size()), paths.size());
    }

    /** Forbids up to this many cycles, the common and short ones first. Returns how many. */
    int forbidCycles(NgMemories memories, int most) {
        Map<List<Integer>, Integer> counts = new LinkedHashMap<>();
        int[] seenAt = new int[bonus.length];
        for (int[] path : latePaths()) {
            Arrays.fill(seenAt, -1);
            int inner = -1;
            for (int at = 0; at < path.length; at++) {
                // A cycle around another one goes with it.
                if (seenAt[path[at]] > inner) {
                    inner = seenAt[path[at]];
                    counts.merge(Arrays.stream(path, inner, at).boxed().toList(), 1, Integer::sum);
                }
                seenAt[path[at]] = at;
            }
        }
        List<Map.Entry<List<Integer>, Integer>> cycles = new ArrayList<>(counts.entrySet());
        cycles.sort(Comparator.comparingDouble(cycle -> Math.pow(cycle.getKey().size(), 2) / cycle.getValue()));
        int forbidden = 0;
        for (int index = 0; index < cycles.size() && forbidden < most; index++) {
            List<Integer> cycle = cycles.get(index).getKey();
            int[] between = cycle.stream().skip(1).mapToInt(Integer::intValue).toArray();
            forbidden += memories.forbid(cycle.get(0), between) ? 1 : 0;
        }
        return forbidden;
    }
}
