package dev.hybrid.heuristic.published.windows;

import dev.hybrid.heuristic.Shuffle;
import dev.hybrid.heuristic.route.BalasSimonetti;
import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Plan;
import java.util.SplittableRandom;

/** Algorithms 1 and 2 of Ye, Bartolini and Schneider, on one lane. */
final class TwoPhaseSearch {
    private final Lane lane;
    private final Gvns.Tuning tuning;
    private final SplittableRandom random;
    private final WindowRoute route;
    private final DestroyAndRepair perturbation;
    private final OrOptDescent orOpt;
    private final WindowVnd vnd;
    private final int customers;
    private final int maxStrength;

    /** The penalty weight alpha. The improvement phase repairs at the price with which the construction ended. */
    private double price;

    TwoPhaseSearch(SearchData data, boolean thorough, Gvns.Tuning tuning, Lane lane) {
        this.lane = lane;
        this.tuning = tuning;
        random = lane.random();
        route = new WindowRoute(data);
        CompatibleArcs arcs = new CompatibleArcs(data);
        perturbation = new DestroyAndRepair(route, arcs, random, lane::proceed);
        orOpt = new OrOptDescent(route, arcs, lane::proceed);
        vnd = new WindowVnd(route, arcs, thorough ? new BalasSimonetti(data, tuning.depth()) : null, lane::proceed);
        customers = data.problem.customers();
        maxStrength = Math.max(1, (customers - 1) / tuning.stopsPerStrength());
    }

    /** One run, as the paper's tables count them. */
    void run() {
        if (construct()) {
            improve();
        }
    }

    /** Says whether it found a feasible route. It gives up when the price can rise no more. */
    private boolean construct() {
        int[] start = Shuffle.range(1, customers + 1, random);
        price = tuning.firstPrice();
        for (int round = 1; lane.proceed(); round++) {
            route.load(start);
            orOpt.run(price);
            post();
            sweep(price, () -> orOpt.run(price));
            if (route.isFeasible()) {
                return true;
            }
            if (round % tuning.roundsPerPrice() == 0) {
                double dearer = Math.min(tuning.dearestPrice(), price * tuning.priceFactor());
                if (dearer <= price) {
                    return false;
                }
                price = dearer;
            }
        }
        return false;
    }

    private void improve() {
        // Every sweep ends by trying each strength in vain, so one that gains counts as the first idle one.
        for (int idle = 0; idle < tuning.repetitions() && lane.proceed(); idle++) {
            if (sweep(WindowRoute.HARD, vnd::run)) {
                idle = 0;
            }
        }
    }

    /** Perturbs ever more strongly, goes back to the least strength after each gain, and says whether there was one. */
    private boolean sweep(double acceptancePrice, Runnable descent) {
        boolean improved = false;
        for (int strength = 1; strength <= maxStrength && lane.proceed(); strength++) {
            int[] before = route.customers();
            double score = route.score(acceptancePrice);
            perturbation.apply(Math.min(customers, strength * tuning.stopsPerStrength()), price);
            descent.run();
            if (route.score(acceptancePrice) < score) {
                post();
                improved = true;
                strength = 0;
            } else {
                route.load(before);
            }
        }
        return improved;
    }

    private void post() {
        if (route.isFeasible()) {
            lane.offer(Plan.of(route.customers()));
        }
    }
}
