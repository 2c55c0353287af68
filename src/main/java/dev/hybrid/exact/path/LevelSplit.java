package dev.hybrid.exact.path;

import java.util.List;
import java.util.stream.IntStream;

/** Parts the routes by whether the customer is served early, so that this level or a higher one is left, or late. */
record LevelSplit(int customer, int level) {
    static final LevelSplit NONE = new LevelSplit(0, 0);

    /**
     * The split on which the paths disagree most: its two sides are evenly filled and far apart. Where the paths all
     * agree, the arcs that are left decide.
     *
     * @param paths nearly cheapest ones, each with its last stop first
     */
    static LevelSplit choose(LevelPrices prices, LevelGraph graph, List<int[]> paths) {
        int[][] visits = new int[prices.size][prices.top + 1];
        for (int[] path : paths) {
            for (int at = 0, level = 0; at < path.length && level <= prices.top; level += prices.step[path[at++]]) {
                visits[path[at]][level] += graph.arcsInto(level, path[at]) > 0 ? 1 : 0;
            }
        }
        LevelSplit split = widest(visits);
        if (split.equals(NONE)) {
            for (int stop = 1; stop < prices.size; stop++) {
                for (int level = 0; level <= prices.top; level++) {
                    visits[stop][level] = graph.arcsInto(level, stop);
                }
            }
            split = widest(visits);
        }
        return split;
    }

    /** The counts are by customer and level. */
    private static LevelSplit widest(int[][] counts) {
        LevelSplit best = NONE;
        double highest = 0;
        for (int stop = 1; stop < counts.length; stop++) {
            int[] row = counts[stop];
            double all = IntStream.of(row).sum();
            double sum = IntStream.range(0, row.length)
                    .mapToDouble(level -> (double) level * row[level])
                    .sum();
            double late = 0;
            double lateSum = 0;
            for (int level = 1; level < row.length; level++) {
                late += row[level - 1];
                lateSum += (level - 1.0) * row[level - 1];
                double early = all - late;
                double score = late == 0 || early == 0
                        ? 0
                        : late * early / all * Math.sqrt((sum - lateSum) / early - lateSum / late);
                if (score > highest) {
                    highest = score;
                    best = new LevelSplit(stop, level);
                }
            }
        }
        return best;
    }
}
