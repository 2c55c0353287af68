package dev.hybrid.heuristic.latency;

import java.util.Arrays;

/**
 * One tour that all lanes anneal, each trying steps on a copy of its own. Rearranging a stretch changes no leg and no
 * waiting weight outside it, so a step holds for all unless another lane has changed that stretch meanwhile.
 */
final class SharedTour {
    private final int[] order;
    private volatile long changes;

    SharedTour(int[] order) {
        this.order = order.clone();
    }

    /** Brings a copy up to date, given the count of changes that this returned for it last. */
    long catchUp(Tour tour, long seen) {
        if (seen == changes) {
            return seen;
        }
        int from;
        int to = order.length;
        long now;
        synchronized (this) {
            now = changes;
            from = Arrays.mismatch(order, tour.order);
            if (from < 0) {
                return now;
            }
            while (order[to - 1] == tour.order[to - 1]) {
                to--;
            }
            System.arraycopy(order, from, tour.order, from, to - from);
        }
        tour.refresh(from, to);
        tour.commit();
        return now;
    }

    /** Takes over a copy's step before it is committed. Says false if it came too late. */
    synchronized boolean publish(Tour tour) {
        boolean applied = tour.applyTo(order);
        changes = applied ? changes + 1 : changes;
        return applied;
    }
}
