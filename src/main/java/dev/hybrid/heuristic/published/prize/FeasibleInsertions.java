package dev.hybrid.heuristic.published.prize;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The insertions that one route allows, and the best of them. With the triangle inequality, which the paper assumes,
 * an insertion never makes room for another, so only the first look has to try every customer at every place.
 */
final class FeasibleInsertions {
    private final IntToDoubleFunction worth;
    private PrizeRoute route;
    /** Each has the index that the customer would follow in its high half, and the customer in its low half. */
    private long[] feasible = new long[16];

    private int count;
    private long best;
    private double leastRatio = Double.POSITIVE_INFINITY;

    /** A customer's worth is the divisor of its shift, and 0 once it is in a route. */
    FeasibleInsertions(PrizeRoute route, Candidates candidates, IntToDoubleFunction worth) {
        this.route = route;
        this.worth = worth;
        for (int after = 0, first = 0; after <= route.size(); after++) {
            first = candidates.firstNotClosed(route.start(after), first);
            for (int at = candidates.nextFitting(route, after, first);
                    at < candidates.count();
                    at = candidates.nextFitting(route, after, at + 1)) {
                consider(candidates.customer(at), after);
            }
        }
    }

    PrizeRoute route() {
        return route;
    }

    /** The least shift / worth, or infinity if nothing fits. */
    double leastRatio() {
        return leastRatio;
    }

    int bestCustomer() {
        return (int) best;
    }

    /** Makes the best insertion. Its customer's worth must be 0 by now. */
    void insertBest() {
        int place = (int) (best >> Integer.SIZE);
        route = route.with(bestCustomer(), place);
        review(place);
    }

    /** Finds the best insertion anew, after another route took its customer. */
    void dropBest() {
        review(Integer.MAX_VALUE);
    }

    /** Keeps what is still feasible, now that the leg after this index has become two. */
    private void review(int divided) {
        long[] earlier = Arrays.copyOf(feasible, count);
        count = 0;
        leastRatio = Double.POSITIVE_INFINITY;
        for (long insertion : earlier) {
            int after = (int) (insertion >> Integer.SIZE);
            if (after <= divided) {
                consider((int) insertion, after);
            }
            if (after >= divided) {
                consider((int) insertion, after + 1);
            }
        }
    }

    private void consider(int customer, int after) {
        long shift = route.shift(customer, after);
        double divisor = shift == PrizeRoute.BLOCKED ? 0 : worth.applyAsDouble(customer);
        if (divisor > 0) {
            feasible = count < feasible.length ? feasible : Arrays.copyOf(feasible, 2 * count);
            feasible[count] = (long) after << Integer.SIZE | customer;
            if ((double) shift / divisor < leastRatio) {
                leastRatio = (double) shift / divisor;
                best = feasible[count];
            }
            count++;
        }
    }
}
