package dev.hybrid.exact.windows;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Each customer at each time of its window, in whole grains, numbered in order of time. Legs and openings are rounded
 * down, so no route's path is later than the route. Legs shorter than a grain would make cycles, so a place also counts
 * how many came in a row. A route has fewer than its cluster of such near stops has members.
 */
final class TimeGrid {
    /** A finer grain than this adds little to the bound. */
    private static final int GRAINS_PER_LEG = 5;

    final long grain;

    private final LegTable legTable;
    private final CutoffLimits limits;
    private final int[] cluster;
    private final int[] offset;
    private final int[] placeOf;
    private final int[] stopAt;
    private final int[] keyAt;

    private TimeGrid(LegTable legTable, CutoffLimits limits, long grain) {
        this.legTable = legTable;
        this.limits = limits;
        this.grain = grain;
        cluster = clusterSizes(legTable, grain);
        offset = new int[legTable.end() + 1];
        offset[1] = 1;
        for (int stop = 1; stop < legTable.end(); stop++) {
            offset[stop + 1] = offset[stop] + (int) times(limits, stop, grain) * cluster[stop];
        }
        int size = offset[legTable.end()];
        int[] owner = new int[size];
        for (int stop = 1; stop < legTable.end(); stop++) {
            Arrays.fill(owner, offset[stop], offset[stop + 1], stop);
        }
        long[] ranks = new long[size];
        Arrays.setAll(
                ranks,
                key -> key == 0 ? 0 : (tick(owner[key], key) * legTable.end() + row(owner[key], key)) * size + key);
        Arrays.sort(ranks);
        keyAt = Arrays.stream(ranks).mapToInt(rank -> (int) (rank % size)).toArray();
        stopAt = Arrays.stream(keyAt).map(key -> owner[key]).toArray();
        placeOf = new int[size];
        IntStream.range(0, size).forEach(place -> placeOf[keyAt[place]] = place);
    }

    /** The finest grid with about this many arcs at most, or else the smallest one. */
    static TimeGrid within(LegTable legTable, CutoffLimits limits, Precedences precedences, double maxArcs) {
        BigInteger divisor = BigInteger.ZERO;
        long[] degree = new long[legTable.end()];
        long last = 1;
        for (int from = 0; from < legTable.end(); from++) {
            last = Math.max(last, Math.max(limits.open()[from], limits.due()[from]));
            for (int to = 1; to < legTable.end(); to++) {
                degree[from] += precedences.allows(from, 0, to) ? 1 : 0;
                divisor = divisor.equals(BigInteger.ONE)
                        ? divisor
                        : divisor.gcd(BigInteger.valueOf(legTable.leg()[from][to]));
            }
        }
        // The lower limit keeps the sort keys within a long.
        long grain = Math.max(
                Math.max(1, divisor.longValue()),
                Math.max(last >> 24, shortLeg(legTable, precedences) / GRAINS_PER_LEG));
        long best = grain;
        for (double fewest = Double.POSITIVE_INFINITY;
                fewest > maxArcs && grain <= 2 * last;
                grain += (grain + 3) / 4) {
            int[] cluster = clusterSizes(legTable, grain);
            double arcs = 0;
            for (int stop = 1; stop < legTable.end(); stop++) {
                arcs += (double) times(limits, stop, grain) * cluster[stop] * (1 + (double) degree[stop] / 2);
            }
            best = arcs < fewest ? grain : best;
            fewest = Math.min(fewest, arcs);
        }
        return new TimeGrid(legTable, limits, best);
    }

    /** The median of the customers' shortest legs out. */
    private static long shortLeg(LegTable legTable, Precedences precedences) {
        long[] shortest = new long[legTable.end() - 1];
        Arrays.setAll(
                shortest,
                at -> IntStream.rangeClosed(1, legTable.end())
                        .filter(to -> precedences.allows(at + 1, 0, to))
                        .mapToLong(to -> legTable.leg()[at + 1][to])
                        .min()
                        .orElse(0));
        Arrays.sort(shortest);
        return shortest[shortest.length / 2];
    }

    int places() {
        return stopAt.length;
    }

    int stop(int place) {
        return stopAt[place];
    }

    /** In ticks. */
    long time(int place) {
        return place == 0 ? 0 : grain * tick(stopAt[place], keyAt[place]);
    }

    /** Where a leg that is on time leads, or -1 if no route has so many short legs in a row. */
    int next(int place, int to) {
        long now = time(place) / grain;
        long then = Math.max(now + legTable.leg()[stopAt[place]][to] / grain, limits.open()[to] / grain);
        int row = place > 0 && then == now ? row(stopAt[place], keyAt[place]) + 1 : 0;
        return row < cluster[to]
                ? placeOf[offset[to] + (int) (then - limits.open()[to] / grain) * cluster[to] + row]
                : -1;
    }

    private long tick(int stop, int key) {
        return limits.open()[stop] / grain + (key - offset[stop]) / cluster[stop];
    }

    private int row(int stop, int key) {
        return (key - offset[stop]) % cluster[stop];
    }

    private static long times(CutoffLimits limits, int stop, long grain) {
        return Math.max(limits.open()[stop], limits.due()[stop]) / grain - limits.open()[stop] / grain + 1;
    }

    private static int[] clusterSizes(LegTable legTable, long grain) {
        int[] sizes = new int[legTable.end()];
        int[] members = new int[legTable.end()];
        for (int seed = 1; seed < sizes.length; seed++) {
            int count = 0;
            if (sizes[seed] == 0) {
                members[count++] = seed;
                sizes[seed] = 1;
            }
            for (int at = 0; at < count; at++) {
                for (int other = 1; other < sizes.length; other++) {
                    if (sizes[other] == 0
                            && Math.min(legTable.leg()[members[at]][other], legTable.leg()[other][members[at]])
                                    < grain) {
                        members[count++] = other;
                        sizes[other] = 1;
                    }
                }
            }
            for (int at = 0; at < count; at++) {
                sizes[members[at]] = count;
            }
        }
        return sizes;
    }
}
