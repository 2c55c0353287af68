package dev.hybrid.heuristic;

import java.util.Arrays;

/** Keeps the few nearest of the stops offered to it, nearest first; of equals, the one offered first. */
public final class NearestStops {
    private final int[] stops;
    private final double[] distances;
    private int count;

    public NearestStops(int capacity) {
        stops = new int[capacity];
        distances = new double[capacity];
    }

    public void offer(int stop, double distance) {
        if (distance < radius()) {
            int at = count < stops.length ? count++ : count - 1;
            for (; at > 0 && distances[at - 1] > distance; at--) {
                stops[at] = stops[at - 1];
                distances[at] = distances[at - 1];
            }
            stops[at] = stop;
            distances[at] = distance;
        }
    }

    /** Only a stop nearer than this would be kept. */
    double radius() {
        return count < stops.length ? Double.POSITIVE_INFINITY : count == 0 ? 0 : distances[count - 1];
    }

    /** Returns the stops, and starts afresh. */
    public int[] drain() {
        int[] found = Arrays.copyOf(stops, count);
        count = 0;
        return found;
    }
}
