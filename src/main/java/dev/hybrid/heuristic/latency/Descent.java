package dev.hybrid.heuristic.latency;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Local search by 2-opt and all 3-opt moves, around the nodes whose legs have changed. Moves are built as Lin and
 * Kernighan build them: cut a leg, join its end to a neighbour, cut there, and so on. The last leg is always tried as
 * a cut, since few or no customers wait for it. A <em>side</em> is 0 for the node before a cut, 1 for the node after.
 */
final class Descent {
    /** Stands for no known local optimum. */
    static final long UNKNOWN = -1;

    /** Neighbours tried for the first and the second new leg: more find more moves, and fewer give more kicks. */
    private static final int FIRST_BREADTH = 8;

    private static final int SECOND_BREADTH = 6;

    /** A move can lower the latency and yet lengthen the route. This many typical legs of loss are followed up. */
    private static final double ALLOWANCE = 0.2;

    /** Where weights differ, length says less about latency. */
    private static final double WEIGHTED_ALLOWANCE = 2;

    /** The last leg is tried as a third cut once no more than one part in this many of the weight waits. */
    private static final int TAIL_PARTS = 4;

    private static final int REVERSAL = 4;
    private static final int NONE = -1;

    /** The kind of move that two new legs imply, by the piece ends (0 to 5, along the route) that they join. */
    private static final byte[] KIND_BY_ENDS = kindsByEnds();

    private final LatencyData data;
    private final Tour tour;
    private final int end;
    private final int[] queue;
    private final boolean[] queued;
    private final long allowance;
    private final long secondAllowance;
    private int head;
    private int size;
    private long bestDelta;
    private int bestKind;
    private int bestP;
    private int bestQ;
    private int bestR;

    Descent(LatencyData data, Tour tour) {
        this.data = data;
        this.tour = tour;
        end = data.end;
        queue = new int[end + 1];
        queued = new boolean[end + 1];
        boolean equal = data.hasEqualWeights();
        allowance = 1 + (long) ((equal ? ALLOWANCE : WEIGHTED_ALLOWANCE) * data.typicalLeg());
        secondAllowance = equal ? 1 : allowance;
    }

    void wakeAll() {
        for (int at = 0; at <= end; at++) {
            wake(tour.order[at]);
        }
    }

    /** Queues the two nodes at a cut. */
    void wakeCut(int cut) {
        wake(tour.order[cut - 1]);
        wake(tour.order[cut]);
    }

    private void wake(int node) {
        if (!queued[node] && node != end) {
            queued[node] = true;
            int tail = head + size++;
            queue[tail < queue.length ? tail : tail - queue.length] = node;
        }
    }

    /**
     * Applies improving moves until no queued node has one.
     *
     * @param known the latency of a local optimum; most kicks are simply undone, and reaching it ends the descent
     */
    void run(long known, BooleanSupplier proceed) {
        while (size > 0) {
            int node = queue[head];
            head = head + 1 < queue.length ? head + 1 : 0;
            size--;
            queued[node] = false;
            if (tour.latency() != known && proceed.getAsBoolean()) {
                improve(node);
            }
        }
    }

    private void improve(int node) {
        bestDelta = 0;
        int at = tour.position[node];
        for (int cut = Math.max(at, 1); cut <= Math.min(at + 1, end); cut++) {
            explore(node, cut, at + 1 - cut);
        }
        if (bestDelta < 0) {
            wakeCut(bestP);
            wakeCut(bestR);
            if (bestKind == REVERSAL) {
                tour.reverse(bestP, bestR);
            } else {
                wakeCut(bestQ);
                tour.apply(bestKind, bestP, bestQ, bestR);
            }
        }
    }

    /** Tries the moves that begin by cutting here and joining this node to a neighbour. */
    private void explore(int node, int cut, int side) {
        int[] neighbours = data.neighbours[node];
        long[] legs = data.neighbourLegs[node];
        long removed = tour.length(cut);
        long limit = cut == end ? Long.MAX_VALUE : removed + allowance;
        int breadth = Math.min(FIRST_BREADTH, neighbours.length);
        considerReversal(cut, end);
        for (int rank = 0; rank < breadth && legs[rank] < limit; rank++) {
            int at = tour.position[neighbours[rank]];
            if (Math.abs(at - (cut - 1 + side)) != 1 && at >= 1 && at < end) {
                considerReversal(cut, at + 1 - side);
                extend(cut, side, at, 1, removed - legs[rank]);
                extend(cut, side, at + 1, 0, removed - legs[rank]);
            }
        }
    }

    /** The first new leg joins these sides of two cuts. Tries second legs from the loose side of the second cut. */
    private void extend(int first, int firstSide, int second, int secondSide, long saved) {
        int low = Math.min(first, second);
        int high = Math.max(first, second);
        if (high != end && tour.waiting(high) * TAIL_PARTS < tour.waiting(0)) {
            consider(first, firstSide, second, secondSide, end, 0);
            consider(first, firstSide, second, secondSide, end, 1);
        }
        int loose = tour.order[second - secondSide];
        int[] neighbours = data.neighbours[loose];
        long[] legs = data.neighbourLegs[loose];
        long limit = high == end ? Long.MAX_VALUE : saved + tour.length(second) + secondAllowance;
        int breadth = Math.min(SECOND_BREADTH, neighbours.length);
        int later = isBelow(first, second);
        for (int rank = 0; rank < breadth && legs[rank] < limit; rank++) {
            int at = tour.position[neighbours[rank]];
            int inside = isBelow(at, high) - isBelow(at, low);
            if (firstSide == secondSide) {
                // The first two cuts make a reversal, and only one side of the third keeps the route whole.
                int side = inside ^ later;
                consider(first, firstSide, second, secondSide, at + 1 - side, side);
            } else if (inside != (later ^ firstSide)) {
                // The first new leg closes a loop, which the third cut must break.
                consider(first, firstSide, second, secondSide, at, 1);
                consider(first, firstSide, second, secondSide, at + 1, 0);
            }
        }
    }

    private void consider(int first, int firstSide, int second, int secondSide, int third, int thirdSide) {
        int firstEnd = 2 * (isBelow(second, first) + isBelow(third, first)) + firstSide;
        int secondEnd = 2 * (isBelow(first, second) + isBelow(third, second)) + secondSide;
        int thirdEnd = 2 * (isBelow(first, third) + isBelow(second, third)) + thirdSide;
        int kind = KIND_BY_ENDS[firstEnd * 36 + secondEnd * 6 + thirdEnd];
        if (kind != NONE) {
            int p = Math.min(first, Math.min(second, third));
            int r = Math.max(first, Math.max(second, third));
            int q = first + second + third - p - r;
            long delta = tour.delta(kind, p, q, r);
            if (delta < bestDelta) {
                keep(delta, kind, p, q, r);
            }
        }
    }

    private void considerReversal(int first, int second) {
        int p = Math.min(first, second);
        int r = Math.max(first, second);
        if (r - p > 1) {
            long delta = tour.reversalDelta(p, r);
            if (delta < bestDelta) {
                keep(delta, REVERSAL, p, p, r);
            }
        }
    }

    private void keep(long delta, int kind, int p, int q, int r) {
        if (p >= 1 && r <= end) {
            bestDelta = delta;
            bestKind = kind;
            bestP = p;
            bestQ = q;
            bestR = r;
        }
    }

    /** 1 or 0, without a branch: these comparisons are as good as random. */
    private static int isBelow(int value, int limit) {
        return (value - limit) >>> 31;
    }

    /** Cuts that coincide share a rank, and no entry has two ends of one rank, so they give no move. */
    private static byte[] kindsByEnds() {
        int[][] joinedTo = new int[4][];
        joinedTo[Tour.EXCHANGE] = new int[] {3, 4, 5, 0, 1, 2};
        joinedTo[Tour.EXCHANGE_REVERSING_FIRST] = new int[] {3, 5, 4, 0, 2, 1};
        joinedTo[Tour.EXCHANGE_REVERSING_SECOND] = new int[] {4, 3, 5, 1, 0, 2};
        joinedTo[Tour.REVERSE_BOTH] = new int[] {2, 4, 0, 5, 1, 3};
        byte[] kinds = new byte[6 * 6 * 6];
        Arrays.fill(kinds, (byte) NONE);
        for (int kind = 0; kind < joinedTo.length; kind++) {
            for (int first = 0; first < 6; first++) {
                int second = joinedTo[kind][first];
                kinds[first * 36 + second * 6 + joinedTo[kind][second ^ 1]] = (byte) kind;
            }
        }
        return kinds;
    }
}
