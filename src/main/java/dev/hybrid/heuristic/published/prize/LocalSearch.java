package dev.hybrid.heuristic.published.prize;

import dev.hybrid.heuristic.Shuffle;
import dev.hybrid.heuristic.route.ProblemData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The paper's seven neighbourhoods, drawn at random. Each gives its first improvement, or null. */
record LocalSearch(
        ProblemData terrain, BestInsertion insertion, Split split, SplittableRandom random, BooleanSupplier proceed) {
    private enum Kind {
        SHIFT,
        SWAP,
        OR_OPT,
        TWO_OPT_STAR,
        RANDOM,
        SEQUENTIAL,
        PARALLEL
    }

    PrizeSolution improve(PrizeSolution start) {
        PrizeSolution best = start;
        List<Kind> left = new ArrayList<>(List.of(Kind.values()));
        while (!left.isEmpty() && proceed.getAsBoolean()) {
            Kind kind = left.remove(random.nextInt(left.size()));
            PrizeSolution better = switch (kind) {
                case SHIFT, SWAP -> reorder(best, kind == Kind.SWAP);
                case OR_OPT -> orOpt(best);
                case TWO_OPT_STAR -> twoOptStar(best);
                case RANDOM -> removeAtRandom(best);
                case SEQUENTIAL -> removeFromOne(best);
                case PARALLEL -> removeStrings(best, -1);
            };
            if (better != null) {
                best = better;
                left = new ArrayList<>(List.of(Kind.values()));
            }
        }
        PrizeSolution recut = split.optimal(concatenate(best));
        return recut.prize() > best.prize() ? recut : best;
    }

    private int[] concatenate(PrizeSolution solution) {
        return IntStream.concat(IntStream.of(solution.routed()), IntStream.of(solution.unrouted(terrain.end)))
                .toArray();
    }

    /** Tries a random customer at every other place of the giant tour. */
    private @Nullable PrizeSolution reorder(PrizeSolution solution, boolean swapping) {
        int[] tour = concatenate(solution);
        int from = random.nextInt(tour.length);
        long prize = solution.prize();
        for (int to : Shuffle.range(0, tour.length, random)) {
            int[] moved = swapping ? tour.clone() : relocated(tour, from, 1, to);
            if (swapping) {
                moved[from] = tour[to];
                moved[to] = tour[from];
            }
            if (!proceed.getAsBoolean() || split.greedyPrize(moved) > prize) {
                return split.greedy(moved);
            }
        }
        return null;
    }

    private @Nullable PrizeSolution orOpt(PrizeSolution solution) {
        for (int index = 0; index < solution.trips().size(); index++) {
            PrizeRoute trip = solution.trips().get(index);
            for (int from = 1; from <= trip.size() && proceed.getAsBoolean(); from++) {
                for (int last = from; last <= Math.min(from + 1, trip.size()); last++) {
                    PrizeRoute shorter = relocate(trip, from, last);
                    if (shorter != null) {
                        return solution.with(index, shorter);
                    }
                }
            }
        }
        return null;
    }

    private @Nullable PrizeRoute relocate(PrizeRoute trip, int from, int last) {
        long saved =
                leg(trip, from - 1, trip, from) + leg(trip, last, trip, last + 1) - leg(trip, from - 1, trip, last + 1);
        int count = last - from + 1;
        for (int after = 0; after <= trip.size(); after++) {
            long added =
                    leg(trip, after, trip, from) + leg(trip, last, trip, after + 1) - leg(trip, after, trip, after + 1);
            if (added < saved && (after < from - 1 || after > last)) {
                PrizeRoute moved = new PrizeRoute(
                        terrain, relocated(trip.customers, from - 1, count, after < from ? after : after - count));
                if (moved.feasible) {
                    return moved;
                }
            }
        }
        return null;
    }

    private @Nullable PrizeSolution twoOptStar(PrizeSolution solution) {
        for (int first = 0; first < solution.trips().size(); first++) {
            for (int second = 0; second < first && proceed.getAsBoolean(); second++) {
                PrizeSolution better = exchangeTails(solution, first, second);
                if (better != null) {
                    return better;
                }
            }
        }
        return null;
    }

    private @Nullable PrizeSolution exchangeTails(PrizeSolution solution, int first, int second) {
        PrizeRoute one = solution.trips().get(first);
        PrizeRoute other = solution.trips().get(second);
        for (int keep = 0; keep <= one.size(); keep++) {
            for (int skip = 0; skip <= other.size(); skip++) {
                long change = leg(one, keep, other, skip + 1)
                        + leg(other, skip, one, keep + 1)
                        - leg(one, keep, one, keep + 1)
                        - leg(other, skip, other, skip + 1);
                if (change < 0 && one.reaches(keep, other, skip) && other.reaches(skip, one, keep)) {
                    PrizeRoute front = one.joined(keep, other, skip);
                    PrizeRoute back = other.joined(skip, one, keep);
                    if (front.feasible && back.feasible && front.length + back.length < one.length + other.length) {
                        return solution.with(first, front).with(second, back);
                    }
                }
            }
        }
        return null;
    }

    private @Nullable PrizeSolution removeAtRandom(PrizeSolution solution) {
        int[] routed = solution.routed();
        int most = Math.max(1, (int) (insertion.tuning().removedShare() * routed.length));
        int count = Math.min(routed.length, 1 + random.nextInt(most));
        BitSet removed = new BitSet();
        Arrays.stream(Shuffle.front(routed, count, random), 0, count).forEach(removed::set);
        PrizeSolution repaired =
                insertion.fill(solution.map(trip -> trip.without(at -> removed.get(trip.customers[at]))));
        return repaired.prize() > solution.prize() ? repaired : null;
    }

    private @Nullable PrizeSolution removeFromOne(PrizeSolution solution) {
        PrizeSolution better = null;
        for (int index = 0; index < solution.trips().size() && better == null; index++) {
            better = removeStrings(solution, index);
        }
        return better;
    }

    /** Removes ever longer strings from one route, or for -1 from all, until each customer has been out once. */
    private @Nullable PrizeSolution removeStrings(PrizeSolution solution, int index) {
        int size = index < 0 ? solution.longest() : solution.trips().get(index).size();
        int offset = random.nextInt(size + 1);
        for (int passed = 0, count = 1; passed < size && proceed.getAsBoolean(); passed += count++) {
            int first = offset + passed;
            int length = count;
            PrizeSolution repaired = insertion.fill(
                    index < 0
                            ? solution.map(trip -> trip.without(first, length))
                            : solution.with(index, solution.trips().get(index).without(first, length)));
            if (repaired.prize() > solution.prize()) {
                return repaired;
            }
        }
        return null;
    }

    private long leg(PrizeRoute one, int from, PrizeRoute other, int to) {
        return terrain.leg(one.stop(from), other.stop(to));
    }

    /** A copy in which the items from {@code from} on stand from {@code to} on. */
    private static int[] relocated(int[] items, int from, int count, int to) {
        int[] moved = items.clone();
        System.arraycopy(
                items, to < from ? to : from + count, moved, to < from ? to + count : from, Math.abs(to - from));
        System.arraycopy(items, from, moved, to, count);
        return moved;
    }
}
