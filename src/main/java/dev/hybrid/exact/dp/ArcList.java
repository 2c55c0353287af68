package dev.hybrid.exact.dp;

import java.util.Arrays;

/**
 * The arcs at one place, each with the place and the stop at its other end. A buffer that is filled again and again.
 */
public final class ArcList {
    private int[] places = new int[64];
    private int[] stops = new int[64];
    private int[] keys = new int[64];
    private long[] prices = new long[64];
    private int size;

    public void clear() {
        size = 0;
    }

    public void add(int place, int stop, long price, int key) {
        if (size == places.length) {
            places = Arrays.copyOf(places, 2 * size);
            stops = Arrays.copyOf(stops, 2 * size);
            keys = Arrays.copyOf(keys, 2 * size);
            prices = Arrays.copyOf(prices, 2 * size);
        }
        places[size] = place;
        stops[size] = stop;
        keys[size] = key;
        prices[size++] = price;
    }

    public int size() {
        return size;
    }

    public int place(int arc) {
        return places[arc];
    }

    public int stop(int arc) {
        return stops[arc];
    }

    public long price(int arc) {
        return prices[arc];
    }

    int key(int arc) {
        return keys[arc];
    }
}
