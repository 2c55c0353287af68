package dev.hybrid.heuristic.published.windows;

import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.heuristic.route.SlackSegment;
import dev.hybrid.model.Criterion;

/**
 * Scans the moves of one customer, with the filters of section 4.4. The part of the route that a move passes grows by
 * one stop at a time, so each move is priced in constant time. With delays, a move that passes that test is made,
 * driven through, and undone.
 */
final class MoveScan {
    private static final int REVERSAL = 0;

    private final WindowRoute route;
    private final CompatibleArcs arcs;
    private final SearchData data;
    private final int[] stops;
    private final SlackSegment pair = new SlackSegment();
    private final SlackSegment trial = new SlackSegment();
    private SlackSegment grown = new SlackSegment();
    private SlackSegment spare = new SlackSegment();
    private double price;
    private boolean hard;
    private double bestScore;
    private int bestFrom;
    private int bestLength;
    private int bestTo;

    MoveScan(WindowRoute route, CompatibleArcs arcs) {
        this.route = route;
        this.arcs = arcs;
        data = route.data;
        stops = route.stops;
    }

    /** Begins a scan for the best move that leaves the route feasible, as in the improvement phase. */
    void beginBest() {
        begin(WindowRoute.HARD);
    }

    /** Begins a scan for the first move that lowers the score at this price on time warp, as in the construction. */
    void beginFirst(double warpPrice) {
        begin(warpPrice);
    }

    private void begin(double warpPrice) {
        price = warpPrice;
        hard = warpPrice == WindowRoute.HARD;
        bestScore = route.score(price);
        bestFrom = -1;
    }

    /** The score after the move found so far. */
    double bestScore() {
        return bestScore;
    }

    /** Makes the move that the scan found, and says whether there was one. */
    boolean finish() {
        if (bestFrom > 0) {
            make(bestFrom, bestLength, bestTo);
        }
        return bestFrom > 0;
    }

    /** Moves of one or two stops towards the depot, past up to {@code reach} others. */
    void backward(int from, int length, int reach) {
        if (hard && waitsInVain(from, length)) {
            return;
        }
        SlackSegment moved = moved(from, length);
        int first = stops[from];
        int tip = stops[from + length - 1];
        SlackSegment ending = route.tail(from + length);
        int next = stops[from + length];
        for (int after = from - 2; after >= Math.max(0, from - 1 - reach) && isOpen(); after--) {
            int passed = stops[after + 1];
            ending = prepend(passed, next, ending);
            next = passed;
            // A longer ending is late no less, and must begin no later.
            if (hard
                    ? ending.segment.warp > 0 || moved.segment.ready > ending.segment.due
                    : arcs.mustPrecede(passed, tip)) {
                return;
            }
            if (promises(route.head(after), stops[after], first, moved, tip, next, ending)) {
                keep(from, length, after);
            }
        }
    }

    /** Moves of one or two stops towards the end. */
    void forward(int from, int length) {
        SlackSegment moved = moved(from, length);
        int first = stops[from];
        int tip = stops[from + length - 1];
        SlackSegment start = route.head(from - 1);
        int previous = stops[from - 1];
        for (int after = from + length; after < route.last && isOpen(); after++) {
            int passed = stops[after];
            start = grown.join(start, data.leg(previous, passed), route.alone[passed]);
            previous = passed;
            // A longer start is late no less, and ends no earlier.
            if (hard
                    ? start.segment.warp > 0 || start.segment.ready > moved.segment.due
                    : arcs.mustPrecede(first, passed)) {
                return;
            }
            if (promises(start, previous, first, moved, tip, stops[after + 1], route.tail(after + 1))) {
                keep(from, length, after);
            }
        }
    }

    /** The 2-opt moves that reverse a piece from this index on, until the piece is late in itself. */
    void reversals(int from) {
        SlackSegment turned = route.alone[stops[from]];
        for (int to = from + 1; to < route.last && turned.segment.warp == 0; to++) {
            turned = prepend(stops[to], stops[to - 1], turned);
            SlackSegment start = route.head(from - 1);
            if (promises(start, stops[from - 1], stops[to], turned, stops[from], stops[to + 1], route.tail(to + 1))) {
                keep(from, REVERSAL, to);
            }
        }
    }

    private boolean isOpen() {
        return hard || bestFrom < 0;
    }

    /**
     * A stop at which the vehicle waits is left no sooner for being moved back, so the route ends no sooner. Where a
     * detour is quicker than an arc, this can miss a gain; the paper applies it regardless.
     */
    private boolean waitsInVain(int from, int length) {
        return (route.objective == Criterion.MAKESPAN || route.objective == Criterion.DURATION)
                && !route.isRobust()
                && route.isFeasible()
                && (route.waits(from) || route.waits(from + length - 1));
    }

    /** Whether a start up to {@code previous}, a piece and an ending from {@code next} beat the best, undelayed. */
    private boolean promises(
            SlackSegment start, int previous, int first, SlackSegment piece, int tip, int next, SlackSegment ending) {
        long in = data.leg(previous, first);
        long out = data.leg(tip, next);
        long length = start.segment.length + in + piece.segment.length + out + ending.segment.length;
        if ((route.objective == Criterion.COST && (double) length >= bestScore)
                || !arcs.contains(previous, first)
                || !arcs.contains(tip, next)) {
            return false;
        }
        trial.join(start, in, piece).join(trial, out, ending);
        return route.score(trial, price) < bestScore;
    }

    private void keep(int from, int length, int to) {
        double score = route.score(trial, price);
        if (route.isRobust()) {
            int[] before = route.customers();
            make(from, length, to);
            score = route.score(price);
            route.load(before);
        }
        if (score < bestScore) {
            bestScore = score;
            bestFrom = from;
            bestLength = length;
            bestTo = to;
        }
    }

    private SlackSegment prepend(int stop, int first, SlackSegment piece) {
        SlackSegment longer = spare.join(route.alone[stop], data.leg(stop, first), piece);
        spare = grown;
        grown = longer;
        return longer;
    }

    private SlackSegment moved(int from, int length) {
        SlackSegment first = route.alone[stops[from]];
        return length == 1
                ? first
                : pair.join(first, data.leg(stops[from], stops[from + 1]), route.alone[stops[from + 1]]);
    }

    private void make(int from, int length, int to) {
        if (length == REVERSAL) {
            route.reverse(from, to);
        } else {
            route.relocate(from, length, to);
        }
    }
}
