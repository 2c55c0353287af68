package dev.hybrid.heuristic.published.prize;

import dev.hybrid.heuristic.Shuffle;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The paper's three remove-and-repair neighbourhoods. Each gives the first solution with more prize, or null. */
record RemoveAndRepair(BestInsertion insertion, MsIls.Tuning tuning, SplittableRandom random, BooleanSupplier proceed) {
    /** Each try removes from 1 to Dmax random customers. */
    @Nullable
    PrizeSolution atRandom(PrizeSolution solution) {
        int[] routed = solution.routed();
        int most = Math.max(1, (int) (tuning.removedShare() * routed.length));
        for (int tries = 0; tries < tuning.repairs() && proceed.getAsBoolean(); tries++) {
            int count = Math.min(routed.length, 1 + random.nextInt(most));
            Shuffle.front(routed, count, random);
            BitSet removed = new BitSet();
            for (int at = 0; at < count; at++) {
                removed.set(routed[at]);
            }
            PrizeSolution repaired =
                    insertion.fill(solution.map(route -> route.without(at -> removed.get(route.customers[at]))));
            if (repaired.prize() > solution.prize()) {
                return repaired;
            }
        }
        return null;
    }

    /** Removes strings from one route at a time, and repairs that route alone. */
    @Nullable
    PrizeSolution sequential(PrizeSolution solution) {
        PrizeSolution better = null;
        for (int next = 0; next < solution.routes().size() && better == null; next++) {
            int index = next;
            PrizeRoute route = solution.routes().get(index);
            better = sweep(
                    solution,
                    route.size(),
                    (first, count) ->
                            insertion.fill(solution.with(index, route.without(first, count)), index, index + 1));
        }
        return better;
    }

    /** Removes a string from every route at once. */
    @Nullable
    PrizeSolution parallel(PrizeSolution solution) {
        return sweep(
                solution,
                solution.longest(),
                (first, count) -> insertion.fill(solution.map(route -> route.without(first, count))));
    }

    private interface StringRepair {
        PrizeSolution apply(int first, int count);
    }

    /** Tries strings of 1, 2, 3 and more customers, each after the last, until all of this many have been out. */
    private @Nullable PrizeSolution sweep(PrizeSolution solution, int size, StringRepair repair) {
        int start = random.nextInt(Math.max(1, size));
        for (int passed = 0, count = 1; passed < size && proceed.getAsBoolean(); passed += count++) {
            PrizeSolution repaired = repair.apply(start + passed, count);
            if (repaired.prize() > solution.prize()) {
                return repaired;
            }
        }
        return null;
    }
}
