package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.Segment;

/** One vehicle's stops, from the depot at index 0 to the end at {@code size + 1}. Only its solution changes it. */
final class Route {
    final int index;
    final Segment whole = new Segment();
    int[] stops;
    int size;
    double score;

    /** How many customers, from the front and from the back, have summaries that are up to date. */
    int headsKnown;

    int tailsKnown;

    /** The stops as they were at the last commit, if {@code savedSize} is not -1. */
    int[] saved = new int[0];

    int savedSize = -1;

    Route(int index, int end) {
        this.index = index;
        stops = new int[] {0, end, 0, 0};
    }
}
