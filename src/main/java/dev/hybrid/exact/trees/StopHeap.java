package dev.hybrid.exact.trees;

/** A binary heap of stops, least key first, in which a key can be lowered. */
final class StopHeap {
    private final int[] stops;
    private final long[] keys;
    /** Counts from 1; 0 for a stop that is not in the heap. */
    private final int[] position;

    private int size;

    StopHeap(int count) {
        stops = new int[count + 1];
        keys = new long[count + 1];
        position = new int[count];
    }

    boolean isEmpty() {
        return size == 0;
    }

    void clear() {
        for (; size > 0; size--) {
            position[stops[size]] = 0;
        }
    }

    /** Adds the stop, or gives it this key, which must not be above its present one. */
    void lower(int stop, long key) {
        int at = position[stop] == 0 ? ++size : position[stop];
        for (; at > 1 && key < keys[at / 2]; at /= 2) {
            put(at, stops[at / 2], keys[at / 2]);
        }
        put(at, stop, key);
    }

    int pop() {
        int top = stops[1];
        int stop = stops[size];
        long key = keys[size--];
        int at = 1;
        for (int child = 2; child <= size; child = 2 * at) {
            child += child < size && keys[child + 1] < keys[child] ? 1 : 0;
            if (keys[child] >= key) {
                break;
            }
            put(at, stops[child], keys[child]);
            at = child;
        }
        put(at, stop, key);
        position[top] = 0;
        return top;
    }

    private void put(int at, int stop, long key) {
        stops[at] = stop;
        keys[at] = key;
        position[stop] = at;
    }
}
