package dev.hybrid.heuristic.latency;

/** A tour kept in the population. Immutable. */
record Individual(int[] order, int[] position, long latency) {
    static Individual of(Tour tour) {
        return new Individual(tour.order.clone(), tour.position.clone(), tour.latency());
    }

    /** Whether the two nodes follow each other, in either direction. */
    boolean joins(int a, int b) {
        return Math.abs(position[a] - position[b]) == 1;
    }

    /** The number of legs that the other tour lacks. */
    int distance(Individual other) {
        int distance = 0;
        for (int at = 1; at < order.length - 1; at++) {
            distance += other.joins(order[at - 1], order[at]) ? 0 : 1;
        }
        return distance;
    }
}
