package dev.hybrid.heuristic.latency;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;

/**
 * One tour on which all lanes work at once, each inside a stretch of its own. Rearranging a stretch changes neither
 * the legs nor the waiting weight outside it, so the gains of all lanes add up.
 */
final class SharedTour {
    /** A shorter stretch leaves the moves no room. */
    private static final int SHORTEST_STRETCH = 100;

    private final int[] order;

    /** The first and last cut of each stretch in use. */
    private final TreeMap<Integer, Integer> taken = new TreeMap<>();

    SharedTour(int[] order) {
        this.order = order.clone();
    }

    /** Loads the tour and confines it to a free stretch. If none is free, it is a private copy and this is false. */
    synchronized boolean checkOut(Tour tour, int lanes, SplittableRandom random) {
        tour.load(order);
        int end = order.length - 1;
        int first = 1;
        int last = 0;
        int from = 1;
        for (Map.Entry<Integer, Integer> stretch : taken.entrySet()) {
            if (stretch.getKey() - 1 - from > last - first) {
                first = from;
                last = stretch.getKey() - 1;
            }
            from = stretch.getValue() + 1;
        }
        if (end - from > last - first) {
            first = from;
            last = end;
        }
        if (last - first < Math.min(SHORTEST_STRETCH, end - 1)) {
            return false;
        }
        int wanted = lanes == 1 ? end : Math.max(SHORTEST_STRETCH, (int) ((0.5 + random.nextDouble()) * end / lanes));
        int spare = Math.max(0, last - first - wanted);
        int skipped = random.nextBoolean() ? 0 : spare;
        tour.firstCut = first + skipped;
        tour.lastCut = last - spare + skipped;
        taken.put(tour.firstCut, tour.lastCut);
        return true;
    }

    /** Takes back the stretch, and loads the tour as it now stands. */
    synchronized void checkIn(Tour tour) {
        System.arraycopy(tour.order, tour.firstCut, order, tour.firstCut, tour.lastCut - tour.firstCut);
        taken.remove(tour.firstCut);
        tour.load(order);
    }
}
