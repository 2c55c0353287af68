package dev.hybrid.heuristic.route;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One quantity of every leg, laid out for the cache, whose misses would take most of the time. Entries have 32
 * bits where that is enough, and places that are near each other have their columns side by side.
 */
final class LegTable {
    /** A leg's time, distance or toll. */
    interface Measure {
        long of(int from, int to);
    }

    /** So many columns share a line of the cache. */
    private static final int LINE = 16;

    private final int size;
    private final int[] column;

    /** The entries' lower 31 bits, by origin and by destination, and their upper bits unless all of those are 0. */
    private final int[] out;

    private final int[] in;
    private final int[] upper;

    LegTable(int size, Measure measure) {
        this.size = size;
        int[] order = IntStream.range(0, size).toArray();
        bisect(measure, order, 0, size);
        column = new int[size];
        for (int at = 0; at < size; at++) {
            column[order[at]] = at;
        }
        out = new int[size * size];
        int[] high = {};
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                long travel = measure.of(order[from], order[to]);
                out[from * size + to] = (int) (travel & Integer.MAX_VALUE);
                if (travel > Integer.MAX_VALUE) {
                    high = high.length == 0 ? new int[out.length] : high;
                    high[from * size + to] = Math.toIntExact(travel >> 31);
                }
            }
        }
        upper = high;
        int[] transposed = new int[out.length];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                transposed[to * size + from] = out[from * size + to];
            }
        }
        in = Arrays.equals(out, transposed) ? out : transposed;
    }

    /** Orders the places by how much nearer they are to one than to the other of two far ones, and so each half. */
    private static void bisect(Measure measure, int[] order, int from, int to) {
        if (to - from > LINE / 2) {
            int one = farthest(measure, order[from], order, from, to);
            int other = farthest(measure, one, order, from, to);
            long[] keys = new long[to - from];
            for (int at = from; at < to; at++) {
                int bits = Float.floatToIntBits((float) (measure.of(one, order[at]) - measure.of(other, order[at])));
                keys[at - from] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32 | order[at];
            }
            Arrays.sort(keys);
            for (int at = from; at < to; at++) {
                order[at] = (int) keys[at - from];
            }
            bisect(measure, order, from, (from + to) / 2);
            bisect(measure, order, (from + to) / 2, to);
        }
    }

    private static int farthest(Measure measure, int origin, int[] order, int from, int to) {
        int far = order[from];
        for (int at = from; at < to; at++) {
            far = measure.of(origin, order[at]) > measure.of(origin, far) ? order[at] : far;
        }
        return far;
    }

    long between(int from, int to) {
        int entry = column[from] * size + column[to];
        return upper.length == 0 ? out[entry] : (long) upper[entry] << 31 | out[entry];
    }

    /** Whether {@link #cheapestPlace} may be asked. */
    boolean isNarrow() {
        return upper.length == 0;
    }

    /** See {@link VehicleLegs#cheapestPlace}. */
    int cheapestPlace(int stop, int[] stops, long[] legs, long[] service, int first, int last) {
        int row = column[stop] * size;
        int before = column[stops[first]];
        long least = Long.MAX_VALUE;
        for (int at = first; at <= last; at++) {
            int next = column[stops[at + 1]];
            long detour = (long) in[row + before] + out[row + next] - legs[at] + service[stops[at]];
            least = Math.min(least, detour << 16 | at);
            before = next;
        }
        return (int) (least & 0xffff);
    }

    /** The same, but quick when {@code to} stays and {@code from} varies. */
    long into(int from, int to) {
        return upper.length == 0 ? in[column[to] * size + column[from]] : between(from, to);
    }
}
