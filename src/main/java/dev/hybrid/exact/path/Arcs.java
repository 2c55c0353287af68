package dev.hybrid.exact.path;

import dev.hybrid.exact.ArcFilter;
import java.math.BigInteger;
import java.util.Arrays;

/** The arcs that a plan below the cutoff might still use, as bit sets of the stops before and after each place. */
final class Arcs {
    final int words;
    final long[] after;
    final long[] before;

    private final Layers layers;
    private long count;

    Arcs(Layers layers) {
        this.layers = layers;
        words = (layers.size + Long.SIZE - 1) / Long.SIZE;
        after = new long[layers.places() * words];
        before = new long[layers.places() * words];
    }

    /** Adds every arc that leaves this level. */
    void fill(int level) {
        for (int from = level == layers.top ? 0 : 1; from < (level == layers.top ? 1 : layers.size); from++) {
            for (int to = 1; to < layers.size; to++) {
                if (from != to && layers.exists(level) && layers.exists(level - layers.step[to])) {
                    flip(level, from, to);
                    count++;
                }
            }
        }
    }

    boolean has(int level, int from, int to) {
        return (after[layers.place(level, from) * words + to / Long.SIZE] & 1L << to) != 0;
    }

    void delete(int level, int from, int to) {
        flip(level, from, to);
        count--;
    }

    long count() {
        return count;
    }

    private void flip(int level, int from, int to) {
        after[layers.place(level, from) * words + to / Long.SIZE] ^= 1L << to;
        before[layers.place(level - layers.step[to], to) * words + from / Long.SIZE] ^= 1L << from;
    }

    /** Writes the members of a place's set into the array, and returns their number. */
    int list(long[] sets, int place, int[] stops) {
        int found = 0;
        for (int word = 0; word < words; word++) {
            for (long rest = sets[place * words + word]; rest != 0; rest &= rest - 1) {
                stops[found++] = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
            }
        }
        return found;
    }

    /** Where levels are not positions: an arc may have each position that some path over it gives it. */
    ArcFilter byPosition() {
        int size = layers.size;
        BigInteger[] visitsAfter = new BigInteger[layers.places()];
        BigInteger[] positions = new BigInteger[size * size];
        Arrays.setAll(visitsAfter, place -> place < size ? BigInteger.ONE : BigInteger.ZERO);
        Arrays.fill(positions, BigInteger.ZERO);
        int[] heads = new int[size];
        for (int place = size; place < visitsAfter.length; place++) {
            for (int index = list(after, place, heads) - 1; index >= 0; index--) {
                int to = heads[index];
                BigInteger left = visitsAfter[layers.place(place / size - layers.step[to], to)].shiftLeft(1);
                visitsAfter[place] = visitsAfter[place].or(left).clearBit(size);
                positions[place % size * size + to] = positions[place % size * size + to].or(left);
            }
        }
        return (left, from, to) -> positions[from * size + to].testBit(left);
    }
}
