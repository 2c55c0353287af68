package dev.hybrid.exact.dp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The parent of each partial route, so that a route can be read back after its labels are gone. */
public final class Predecessors {
    private final List<int[]> parents = new ArrayList<>();
    private final List<int[]> stops = new ArrayList<>();
    private long size;

    /** Records one more layer: for each start, its last stop and the number of the start that it extends. */
    public void add(int[] lastStops, int[] parent, int count) {
        stops.add(Arrays.copyOf(lastStops, count));
        parents.add(Arrays.copyOf(parent, count));
        size += count;
    }

    /** The partial routes of all lengths. */
    public long size() {
        return size;
    }

    /** The stops of a start of the last layer. */
    public int[] route(int start) {
        int[] route = new int[stops.size()];
        for (int at = route.length - 1, link = start; at >= 0; link = parents.get(at--)[link]) {
            route[at] = stops.get(at)[link];
        }
        return route;
    }

    /** Marks the {@code width} lowest of the first values, for a beam search to keep. */
    public static boolean[] lowest(long[] values, int count, int width) {
        boolean[] kept = new boolean[count];
        if (count <= width) {
            Arrays.fill(kept, true);
            return kept;
        }
        long[] sorted = Arrays.copyOf(values, count);
        Arrays.sort(sorted);
        for (int at = 0, ties = 0; at < count; at++) {
            kept[at] = values[at] < sorted[width - 1] || (values[at] == sorted[width - 1] && ties++ < width);
        }
        return kept;
    }
}
