package dev.hybrid.exact.dp;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A core together with the paths that were cheapest on earlier ones. A core fills up with near copies of one path, and
 * misses those that circle in another region. With it alone, the multipliers zigzag between the regions and the strides
 * wither. Like the core, this only ever suggests multipliers, and proves nothing.
 */
final class PathBundle {
    /** A path's stops, last first, and its cost in the core's units, over that of the relaxation's cheapest. */
    record Path(int[] stops, long cost) {}

    /** A core's costs are rounded, so a path's price may be this many units too low. */
    private static final double ROUNDING = 0.05 * BundleStep.WIDTH;

    private final CoreGraph core;
    private final int capacity;

    /** About the scaled price of each path, the one that was cheapest longest ago first. Buffers compare by content. */
    private final Map<IntBuffer, Double> prices = new LinkedHashMap<>(16, 0.75f, true);

    private final List<Path> earlier = new ArrayList<>();
    private long[] multipliers = new long[0];
    private double base;
    private double unit;

    /** Carries up to this many paths over from one filling of the core to the next. */
    PathBundle(CoreGraph core, int capacity) {
        this.core = core;
        this.capacity = capacity;
    }

    /**
     * Prices the earlier paths for a core that was just filled, and drops those that the relaxation no longer has.
     *
     * @param value the relaxation's value at the multipliers
     * @param newUnit the scaled cost for which one unit of the core stands
     */
    void align(NgMemories memories, long[] newMultipliers, long value, double newUnit) {
        multipliers = newMultipliers;
        unit = newUnit;
        base = (double) value - (double) Arrays.stream(multipliers).sum();
        // A path that beats the relaxation's cheapest has lost an arc.
        prices.entrySet().removeIf(path -> !memories.allows(path.getKey().array()) || cost(path) < -ROUNDING);
        for (Iterator<IntBuffer> oldest = prices.keySet().iterator(); prices.size() > capacity; oldest.remove()) {
            oldest.next();
        }
        earlier.clear();
        for (Map.Entry<IntBuffer, Double> path : prices.entrySet()) {
            earlier.add(new Path(path.getKey().array(), Math.max(0, (int) cost(path))));
        }
    }

    /** The cheapest path when each visit earns its stop's bonus, with the bonuses taken off its cost. */
    Path cheapest(int[] bonus) {
        long least = core.solve(bonus);
        int[] stops = null;
        for (Path path : earlier) {
            long cost = path.cost() - sum(bonus, path.stops());
            if (cost < least) {
                least = cost;
                stops = path.stops();
            }
        }
        stops = stops == null ? core.path(bonus) : stops;
        prices.putIfAbsent(IntBuffer.wrap(stops), base + earned(stops) + (double) (least + sum(bonus, stops)) * unit);
        return new Path(stops, least);
    }

    private double cost(Map.Entry<IntBuffer, Double> path) {
        return (path.getValue() - earned(path.getKey().array()) - base) / unit;
    }

    private double earned(int[] stops) {
        double sum = 0;
        for (int stop : stops) {
            sum += (double) multipliers[stop];
        }
        return sum;
    }

    private static long sum(int[] bonus, int[] stops) {
        long sum = 0;
        for (int stop : stops) {
            sum += bonus[stop];
        }
        return sum;
    }
}
