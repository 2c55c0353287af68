package dev.hybrid.heuristic.published.prize;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The paper's section 4.6.3: draws among its seven neighbourhoods until all have failed, then splits optimally. */
final class LocalSearch {
    private interface Neighbourhood {
        @Nullable
        PrizeSolution firstImprovement(PrizeSolution solution);
    }

    private final Split split;
    private final SplittableRandom random;
    private final BooleanSupplier proceed;
    private final List<Neighbourhood> neighbourhoods;

    LocalSearch(Split split, RemoveAndRepair repair, SplittableRandom random, BooleanSupplier proceed) {
        this.split = split;
        this.random = random;
        this.proceed = proceed;
        GiantTourMoves tourMoves = new GiantTourMoves(split, random, proceed);
        RouteMoves routeMoves = new RouteMoves(split.data(), proceed);
        neighbourhoods = List.of(
                tourMoves::shift,
                tourMoves::swap,
                routeMoves::orOpt,
                routeMoves::twoOptStar,
                repair::atRandom,
                repair::sequential,
                repair::parallel);
    }

    PrizeSolution improve(PrizeSolution start) {
        PrizeSolution best = start;
        List<Neighbourhood> untried = new ArrayList<>(neighbourhoods);
        while (!untried.isEmpty() && proceed.getAsBoolean()) {
            PrizeSolution better =
                    untried.remove(random.nextInt(untried.size())).firstImprovement(best);
            if (better != null) {
                best = better;
                untried = new ArrayList<>(neighbourhoods);
            }
        }
        PrizeSolution recut = split.optimal(best.concatenated(split.data().end));
        return recut.prize() > best.prize() ? recut : best;
    }
}
