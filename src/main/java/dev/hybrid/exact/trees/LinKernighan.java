package dev.hybrid.exact.trees;

import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.portfolio.Lane;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Chained Lin-Kernighan for symmetric travel, on the costs that the 1-trees' multipliers leave. Those rank the edges
 * far better than travel does, and a short tour is what lets the branching fix edges.
 */
final class LinKernighan {
    /** How many neighbours of a stop may become its new edge. */
    private static final int CANDIDATES = 6;

    /** How many of them are tried at the first levels of a move; one at the rest. */
    private static final int[] BREADTH = {5, 3};

    private static final int MAX_DEPTH = 12;

    /** A kick swaps two stretches of at most this many stops. Short ones are quicker to mend, but escape less. */
    private static final int KICK_STOPS = 250;

    /** The search ends after this many kicks for each stop without a shorter tour. */
    private static final int IDLE_KICKS = 8;

    private final ArcCosts costs;
    private final long[] multipliers;
    private final int end;
    private final CyclicOrder tour;
    private final int[][] candidates;
    private final ArrayDeque<Integer> queue = new ArrayDeque<>();
    private final boolean[] queued;
    /** For each level of the move in hand: the two ends of the edge that it adds, and the stop that it leaves loose. */
    private final int[] addedFrom = new int[MAX_DEPTH];

    private final int[] addedTo = new int[MAX_DEPTH];
    private final int[] loosened = new int[MAX_DEPTH];
    private long bestGain;
    private int bestMark;
    private int bestDepth;

    /** Every leg must be possible. */
    LinKernighan(ArcCosts costs, Multipliers multipliers, EdgeSet favoured, int[] route) {
        this.costs = costs;
        this.multipliers = multipliers.leave();
        end = costs.end;
        tour = new CyclicOrder(route);
        queued = new boolean[end + 1];
        candidates = new int[end + 1][];
        SparseArcs near = new SparseArcs(end, favoured.codes());
        for (int stop = 0; stop <= end; stop++) {
            int from = stop;
            IntStream others = stop == 0 || stop == end
                    ? IntStream.range(1, end)
                    : IntStream.concat(
                            IntStream.of(0, end),
                            IntStream.range(near.begin[stop], near.begin[stop + 1])
                                    .map(at -> near.neighbour[at]));
            candidates[stop] = others.boxed()
                    .sorted(Comparator.comparingLong(to -> cost(from, to)))
                    .limit(CANDIDATES)
                    .mapToInt(Integer::intValue)
                    .toArray();
            wake(stop);
        }
    }

    /** Kicks and descends, keeps each tour that is no longer, and offers each that is shorter. */
    void search(Lane lane) {
        SplittableRandom random = lane.random();
        descend(lane);
        tour.commit();
        lane.suggest(tour.plan());
        for (int idle = 0; idle < IDLE_KICKS * end; idle++) {
            long gain = kick(random) + descend(lane);
            if (gain < 0) {
                tour.undoTo(0);
            } else if (gain > 0) {
                lane.suggest(tour.plan());
                idle = 0;
            }
            tour.commit();
        }
    }

    /** A double bridge on two stretches that follow each other. Returns its gain. */
    private long kick(SplittableRandom random) {
        int longest = Math.min(KICK_STOPS, (end - 1) / 2);
        int before = random.nextInt(end + 1);
        int first = 1 + random.nextInt(longest);
        int second = 1 + random.nextInt(longest);
        int[] tails = {tour.at(before), tour.at(before + first), tour.at(before + first + second)};
        long gain = 0;
        for (int tail : tails) {
            if (isFixed(tail, tour.next(tail))) {
                return 0;
            }
        }
        for (int cut = 0; cut < tails.length; cut++) {
            int tail = tails[cut];
            gain += cost(tail, tour.next(tail)) - cost(tail, tour.next(tails[(cut + 1) % tails.length]));
            wake(tail);
            wake(tour.next(tail));
        }
        tour.reverse(before + 1, first + second);
        tour.reverse(before + 1, second);
        tour.reverse(before + 1 + second, first);
        return gain;
    }

    private long descend(Lane lane) {
        long gain = 0;
        while (!queue.isEmpty()) {
            WorkStopped.unless(lane);
            int base = queue.remove();
            queued[base] = false;
            bestGain = 0;
            if (begin(base, tour.next(base)) || begin(base, tour.previous(base))) {
                tour.undoTo(bestMark);
                gain += bestGain;
                wake(base);
                for (int level = 0; level < bestDepth; level++) {
                    wake(addedFrom[level]);
                    wake(addedTo[level]);
                    wake(loosened[level]);
                }
            }
        }
        return gain;
    }

    private boolean begin(int base, int loose) {
        return !isFixed(base, loose) && extend(0, base, loose, cost(base, loose));
    }

    /** Joins the loose stop to a candidate, which loosens that one's neighbour. True if a shorter tour came up. */
    private boolean extend(int level, int base, int loose, long gain) {
        int tried = 0;
        for (int tries = level < BREADTH.length ? BREADTH[level] : 1; tries > 0; tries--) {
            boolean forward = tour.next(base) == loose;
            int choice = choose(level, base, loose, gain, tried);
            if (choice < 0) {
                break;
            }
            tried |= 1 << choice;
            int joined = candidates[loose][choice];
            int next = forward ? tour.previous(joined) : tour.next(joined);
            int mark = tour.mark();
            tour.flip(forward ? loose : next, forward ? next : loose);
            addedFrom[level] = loose;
            addedTo[level] = joined;
            loosened[level] = next;
            long open = gain - cost(loose, joined) + cost(joined, next);
            if (open - cost(next, base) > bestGain) {
                bestGain = open - cost(next, base);
                bestMark = tour.mark();
                bestDepth = level + 1;
            }
            if ((level + 1 < MAX_DEPTH && extend(level + 1, base, next, open)) || bestGain > 0) {
                return true;
            }
            tour.undoTo(mark);
        }
        return false;
    }

    /** The untried candidate that keeps the gain positive and leaves most of it, or -1. */
    private int choose(int level, int base, int loose, long gain, int tried) {
        boolean forward = tour.next(base) == loose;
        int choice = -1;
        long most = Long.MIN_VALUE;
        for (int index = 0; index < candidates[loose].length; index++) {
            int joined = candidates[loose][index];
            long added = cost(loose, joined);
            if (gain - added <= bestGain) {
                break;
            }
            int next = forward ? tour.previous(joined) : tour.next(joined);
            if ((tried & 1 << index) == 0 && joined != base && next != loose && !isFixed(joined, next)) {
                long left = cost(joined, next) - added;
                if (left > most && !wasAdded(level, joined, next)) {
                    most = left;
                    choice = index;
                }
            }
        }
        return choice;
    }

    private boolean wasAdded(int levels, int one, int other) {
        for (int level = 0; level < levels; level++) {
            if ((addedFrom[level] == one && addedTo[level] == other)
                    || (addedFrom[level] == other && addedTo[level] == one)) {
                return true;
            }
        }
        return false;
    }

    private boolean isFixed(int one, int other) {
        return Math.abs(one - other) == end;
    }

    private long cost(int one, int other) {
        int low = Math.min(one, other);
        int high = Math.max(one, other);
        return costs.cost(low, high) - multipliers[low] - (high == end ? 0 : multipliers[high]);
    }

    private void wake(int stop) {
        if (!queued[stop]) {
            queued[stop] = true;
            queue.add(stop);
        }
    }
}
