package dev.hybrid.exact.dp;

import java.util.Arrays;

/** Numbers the distinct pairs of a set of stops and a last stop, in the order in which they are first met. */
public final class StateTable {
    private final int words;
    private long[] sets;
    private int[] lasts = new int[64];
    private int[] slots = new int[128];
    private int size;

    /** For stops numbered below this. */
    public StateTable(int stops) {
        words = wordsFor(stops);
        sets = new long[64 * words];
    }

    public static int wordsFor(int stops) {
        return (stops + Long.SIZE - 1) / Long.SIZE;
    }

    public static boolean has(long[] set, int stop) {
        return (set[stop >>> 6] & 1L << stop) != 0;
    }

    public static void flip(long[] set, int stop) {
        set[stop >>> 6] ^= 1L << stop;
    }

    /** The state's number; it equals the size before the call if the state is new. */
    public int intern(long[] set, int last) {
        int slot = hash(set, 0, last);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int state = slots[slot] - 1;
            if (lasts[state] == last && matches(state, set)) {
                return state;
            }
        }
        System.arraycopy(set, 0, sets, size * words, words);
        lasts[size] = last;
        slots[slot] = ++size;
        if (size == lasts.length) {
            grow();
        }
        return size - 1;
    }

    public int size() {
        return size;
    }

    public int last(int state) {
        return lasts[state];
    }

    /** Copies the state's set into the array. */
    public void read(int state, long[] set) {
        System.arraycopy(sets, state * words, set, 0, words);
    }

    private boolean matches(int state, long[] set) {
        for (int word = 0; word < words; word++) {
            if (sets[state * words + word] != set[word]) {
                return false;
            }
        }
        return true;
    }

    private int hash(long[] array, int offset, int last) {
        long hash = last;
        for (int word = 0; word < words; word++) {
            hash = (Long.rotateLeft(hash * 0x9E3779B97F4A7C15L, 29) + array[offset + word]) * 0xBF58476D1CE4E5B9L;
        }
        return (int) (((hash ^ hash >>> 32) * 0x9E3779B97F4A7C15L) >>> 32) & (slots.length - 1);
    }

    private void grow() {
        sets = Arrays.copyOf(sets, 2 * sets.length);
        lasts = Arrays.copyOf(lasts, 2 * size);
        slots = new int[4 * size];
        for (int state = 0; state < size; state++) {
            int slot = hash(sets, state * words, lasts[state]);
            while (slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = state + 1;
        }
    }
}
