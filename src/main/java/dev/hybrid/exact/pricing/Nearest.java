package dev.hybrid.exact.pricing;

import java.util.Arrays;

/** Keeps the few items that are least far among those it is offered. */
final class Nearest {
    private final int[] items;
    private final double[] distances;
    private int count;

    Nearest(int most) {
        items = new int[most];
        distances = new double[most];
    }

    void offer(int item, double distance) {
        if (count == items.length && (count == 0 || distance >= distances[count - 1])) {
            return;
        }
        count = Math.min(items.length, count + 1);
        int at = count - 1;
        for (; at > 0 && distances[at - 1] > distance; at--) {
            items[at] = items[at - 1];
            distances[at] = distances[at - 1];
        }
        items[at] = item;
        distances[at] = distance;
    }

    /** The nearest first. */
    int[] items() {
        return Arrays.copyOf(items, count);
    }
}
