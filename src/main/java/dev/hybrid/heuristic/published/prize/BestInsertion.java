package dev.hybrid.heuristic.published.prize;

import dev.hybrid.heuristic.route.SearchData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/** The paper's BIA: makes the feasible insertion with the least shift / prize^alpha, until there is none. */
final class BestInsertion {
    private static final double UNKNOWN = -1;

    private final SearchData data;
    private final MsIls.Tuning tuning;
    private final SplittableRandom random;
    private final BooleanSupplier proceed;
    private final Candidates candidates;
    /** Each customer's prize^alpha, computed when it first fits somewhere. */
    private final double[] worth;

    private double alpha;

    BestInsertion(SearchData data, MsIls.Tuning tuning, SplittableRandom random, BooleanSupplier proceed) {
        this.data = data;
        this.tuning = tuning;
        this.random = random;
        this.proceed = proceed;
        candidates = new Candidates(data);
        worth = new double[data.end];
    }

    PrizeSolution fill(PrizeSolution partial) {
        return fill(partial, 0, partial.routes().size());
    }

    /** Inserts into the routes from one index up to, and without, another. */
    PrizeSolution fill(PrizeSolution partial, int from, int to) {
        alpha = tuning.lowAlpha() + random.nextDouble() * (tuning.highAlpha() - tuning.lowAlpha());
        Arrays.fill(worth, UNKNOWN);
        candidates.reset(partial);
        List<FeasibleInsertions> open = new ArrayList<>();
        for (int index = from; index < to && proceed.getAsBoolean(); index++) {
            open.add(new FeasibleInsertions(partial.routes().get(index), candidates, this::worth));
        }
        boolean inserted = true;
        while (inserted && proceed.getAsBoolean()) {
            inserted = insertBest(open);
        }
        List<PrizeRoute> routes = new ArrayList<>(partial.routes());
        for (int index = 0; index < open.size(); index++) {
            routes.set(from + index, open.get(index).route());
        }
        return new PrizeSolution(routes);
    }

    private boolean insertBest(List<FeasibleInsertions> open) {
        FeasibleInsertions best = null;
        double least = Double.POSITIVE_INFINITY;
        for (FeasibleInsertions route : open) {
            if (route.leastRatio() < least) {
                least = route.leastRatio();
                best = route;
            }
        }
        if (best == null) {
            return false;
        }
        int customer = best.bestCustomer();
        worth[customer] = 0;
        best.insertBest();
        for (FeasibleInsertions route : open) {
            if (route.bestCustomer() == customer) {
                route.dropBest();
            }
        }
        return true;
    }

    private double worth(int customer) {
        if (worth[customer] == UNKNOWN) {
            worth[customer] = StrictMath.pow((double) data.problem.prize(customer), alpha);
        }
        return worth[customer];
    }
}
