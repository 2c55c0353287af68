package dev.hybrid.heuristic;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Random orders. */
public final class Shuffle {
    private Shuffle() {}

    /** Puts a random choice of this many at the front, in random order, and returns the array. */
    public static int[] front(int[] items, int count, SplittableRandom random) {
        for (int at = 0; at < count; at++) {
            int other = random.nextInt(at, items.length);
            int item = items[other];
            items[other] = items[at];
            items[at] = item;
        }
        return items;
    }

    /** The numbers from {@code from} up to, and without, {@code to}. */
    public static int[] range(int from, int to, SplittableRandom random) {
        return front(IntStream.range(from, to).toArray(), to - from, random);
    }
}
