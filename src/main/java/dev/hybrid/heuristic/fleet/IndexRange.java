package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.Segment;

/** The indices of a route after which a customer may belong, both ends included. */
final class IndexRange {
    int first;
    int last;

    /**
     * The customer belongs after all who are due before it opens, and before all who open after it is due. The look for
     * those begins at the hint.
     */
    IndexRange find(Route route, int customer, int hint) {
        Segment[] alone = route.evaluator.stops;
        int[] stops = route.stops;
        int from = 0;
        int to = route.size;
        if (route.evaluator.traits.timed) {
            long ready = alone[customer].ready;
            long due = alone[customer].due;
            from = hint;
            while (from < route.size && alone[stops[from + 1]].due < ready) {
                from++;
            }
            while (from > 0 && alone[stops[from]].due >= ready) {
                from--;
            }
            to = from;
            while (to > 0 && alone[stops[to]].ready > due) {
                to--;
            }
            while (to < route.size && alone[stops[to + 1]].ready <= due) {
                to++;
            }
        }
        first = Math.max(route.pinned(), Math.min(from, to));
        last = Math.max(route.pinned(), Math.max(from, to));
        return this;
    }
}
