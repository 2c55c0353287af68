package dev.hybrid.heuristic.published.windows;

import dev.hybrid.heuristic.route.ProblemData;
import dev.hybrid.heuristic.route.SlackSegment;

/**
 * Scans the moves of one customer. The piece that a move passes grows by one stop at a time, so each move is priced in
 * constant time. With delays, a move that passes that test is made, driven through, and undone.
 */
final class MoveScan {
    /** Where no time warp is allowed. */
    static final double HARD = Double.POSITIVE_INFINITY;

    private static final int REVERSAL = 0;

    private final WindowRoute sequence;
    private final ProblemData terrain;
    private final int[] stops;
    private final SlackSegment pair = new SlackSegment();
    private final SlackSegment block = new SlackSegment();
    private final SlackSegment trial = new SlackSegment();
    private SlackSegment passed = new SlackSegment();
    private SlackSegment spare = new SlackSegment();
    private double price;
    private double bestScore;
    private int bestFrom;
    private int bestLength;
    private int bestTo;

    MoveScan(WindowRoute sequence) {
        this.sequence = sequence;
        terrain = sequence.terrain;
        stops = sequence.stops;
    }

    /** Begins a scan for moves that lower the score at this price on time warp. */
    void begin(double warpPrice) {
        price = warpPrice;
        bestScore = sequence.score(price);
        bestFrom = -1;
    }

    /** The score after the best move so far. */
    double bestScore() {
        return bestScore;
    }

    /** Makes the best move of the scan, and says whether there was one. */
    boolean finish() {
        if (bestFrom > 0) {
            make(bestFrom, bestLength, bestTo);
        }
        return bestFrom > 0;
    }

    /** Moves of one or two stops towards the start, past up to {@code reach} others. */
    void backward(int from, int length, int reach) {
        SlackSegment moved = moved(from, length);
        SlackSegment middle = sequence.alone[stops[from - 1]];
        for (int after = from - 2; after >= Math.max(0, from - 1 - reach); after--) {
            block.join(moved, terrain.leg(stops[from + length - 1], stops[after + 1]), middle);
            consider(
                    sequence.around(trial, after, stops[from], block, stops[from - 1], from + length),
                    from,
                    length,
                    after);
            if (price == HARD && moved.segment.ready > middle.segment.due) {
                return;
            }
            middle = prepend(after, stops[after + 1], middle);
        }
    }

    void forward(int from, int length) {
        SlackSegment moved = moved(from, length);
        int next = from + length;
        SlackSegment middle = sequence.alone[stops[next]];
        for (int after = next;
                after < sequence.last && !(price == HARD && middle.segment.ready > moved.segment.due);
                after++) {
            block.join(middle, terrain.leg(stops[after], stops[from]), moved);
            consider(
                    sequence.around(trial, from - 1, stops[next], block, stops[next - 1], after + 1),
                    from,
                    length,
                    after);
            middle = passed.join(middle, terrain.leg(stops[after], stops[after + 1]), sequence.alone[stops[after + 1]]);
        }
    }

    void reversals(int from) {
        SlackSegment turned = sequence.alone[stops[from]];
        for (int to = from + 1; to < sequence.last && turned.segment.warp == 0; to++) {
            turned = prepend(to, stops[to - 1], turned);
            consider(sequence.around(trial, from - 1, stops[to], turned, stops[from], to + 1), from, REVERSAL, to);
        }
    }

    private SlackSegment prepend(int at, int first, SlackSegment piece) {
        SlackSegment longer = spare.join(sequence.alone[stops[at]], terrain.leg(stops[at], first), piece);
        spare = passed;
        passed = longer;
        return longer;
    }

    private SlackSegment moved(int from, int length) {
        SlackSegment first = sequence.alone[stops[from]];
        return length == 1
                ? first
                : pair.join(first, terrain.leg(stops[from], stops[from + 1]), sequence.alone[stops[from + 1]]);
    }

    private void consider(SlackSegment route, int from, int length, int to) {
        double score = sequence.score(route, price);
        if (score < bestScore && sequence.isRobust()) {
            int[] before = sequence.customers();
            make(from, length, to);
            score = sequence.score(price);
            sequence.load(before);
        }
        if (score < bestScore) {
            bestScore = score;
            bestFrom = from;
            bestLength = length;
            bestTo = to;
        }
    }

    private void make(int from, int length, int to) {
        if (length == REVERSAL) {
            sequence.reverse(from, to);
        } else {
            sequence.relocate(from, length, to);
        }
    }
}
