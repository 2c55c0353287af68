package dev.hybrid.heuristic.published.prize;

import dev.hybrid.heuristic.Shuffle;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The paper's shift and swap. Each tries one random customer at the other places of the giant tour, and gives the first
 * greedy split with more prize, or null.
 */
record GiantTourMoves(Split split, SplittableRandom random, BooleanSupplier proceed) {
    private interface Move {
        void apply(int[] tour, int from, int to);
    }

    @Nullable
    PrizeSolution shift(PrizeSolution solution) {
        return search(solution, (tour, from, to) -> {
            int customer = tour[from];
            System.arraycopy(tour, to < from ? to : from + 1, tour, to < from ? to + 1 : from, Math.abs(to - from));
            tour[to] = customer;
        });
    }

    @Nullable
    PrizeSolution swap(PrizeSolution solution) {
        return search(solution, (tour, from, to) -> {
            int customer = tour[from];
            tour[from] = tour[to];
            tour[to] = customer;
        });
    }

    private @Nullable PrizeSolution search(PrizeSolution solution, Move move) {
        int[] tour = solution.concatenated(split.data().end);
        long prize = solution.prize();
        int from = random.nextInt(tour.length);
        // The split stops at this index, so it cannot see a move that lies wholly behind it.
        int reach = split.greedyReach(tour);
        for (int to : Shuffle.range(0, from > reach ? reach + 1 : tour.length, random)) {
            if (!proceed.getAsBoolean()) {
                break;
            }
            move.apply(tour, from, to);
            if (split.greedyPrize(tour) > prize) {
                return split.greedy(tour);
            }
            move.apply(tour, to, from);
        }
        return null;
    }
}
