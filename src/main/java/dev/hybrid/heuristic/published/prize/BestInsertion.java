package dev.hybrid.heuristic.published.prize;

import dev.hybrid.heuristic.route.ProblemData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** The paper's BIA: makes the feasible insertion with the least shift / prize^alpha, until there is none. */
record BestInsertion(ProblemData terrain, MsIls.Tuning tuning, SplittableRandom random, BooleanSupplier proceed) {
    PrizeSolution fill(PrizeSolution partial) {
        double alpha = tuning.lowAlpha() + random.nextDouble() * (tuning.highAlpha() - tuning.lowAlpha());
        int[] left = partial.unrouted(terrain.end);
        double[] worth = IntStream.of(left)
                .mapToDouble(customer -> StrictMath.pow((double) terrain.problem.prize(customer), alpha))
                .toArray();
        List<PrizeRoute> trips = new ArrayList<>(partial.trips());
        Offer[] offers = new Offer[trips.size()];
        Arrays.setAll(offers, index -> best(trips.get(index), left, worth));
        while (proceed.getAsBoolean()) {
            int index = 0;
            for (int other = 1; other < offers.length; other++) {
                index = offers[other].ratio() < offers[index].ratio() ? other : index;
            }
            Offer taken = offers[index];
            if (taken.candidate() < 0) {
                break;
            }
            trips.set(index, trips.get(index).with(left[taken.candidate()], taken.after()));
            worth[taken.candidate()] = 0;
            // Only the changed route, and those that wanted the same customer, have a new best insertion.
            Arrays.setAll(
                    offers,
                    other -> offers[other].candidate() == taken.candidate()
                            ? best(trips.get(other), left, worth)
                            : offers[other]);
        }
        return new PrizeSolution(trips);
    }

    private record Offer(int candidate, int after, double ratio) {}

    private static Offer best(PrizeRoute trip, int[] left, double[] worth) {
        Offer best = new Offer(-1, 0, Double.POSITIVE_INFINITY);
        for (int candidate = 0; candidate < left.length; candidate++) {
            for (int after = 0; after <= trip.size() && worth[candidate] > 0; after++) {
                long shift = trip.shift(left[candidate], after);
                if (shift != PrizeRoute.BLOCKED && (double) shift / worth[candidate] < best.ratio()) {
                    best = new Offer(candidate, after, (double) shift / worth[candidate]);
                }
            }
        }
        return best;
    }
}
