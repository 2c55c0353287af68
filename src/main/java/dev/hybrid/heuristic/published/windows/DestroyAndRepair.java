package dev.hybrid.heuristic.published.windows;

import dev.hybrid.heuristic.Shuffle;
import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.heuristic.route.SlackSegment;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/** The perturbation of section 4.1.1: removes random customers, and puts each back where it adds least. */
final class DestroyAndRepair {
    private final WindowRoute route;
    private final CompatibleArcs arcs;
    private final SplittableRandom random;
    private final BooleanSupplier proceed;
    private final SlackSegment trial = new SlackSegment();

    DestroyAndRepair(WindowRoute route, CompatibleArcs arcs, SplittableRandom random, BooleanSupplier proceed) {
        this.route = route;
        this.arcs = arcs;
        this.random = random;
        this.proceed = proceed;
    }

    /** The route stays as it was if the time runs out. */
    void apply(int count, double price) {
        int[] customers = route.customers();
        int[] drawn = Arrays.copyOf(Shuffle.front(customers.clone(), count, random), count);
        boolean[] removed = new boolean[route.data.end];
        Arrays.stream(drawn).forEach(customer -> removed[customer] = true);
        route.load(
                Arrays.stream(customers).filter(customer -> !removed[customer]).toArray());
        for (int customer : drawn) {
            if (!proceed.getAsBoolean()) {
                route.load(customers);
                return;
            }
            insert(customer, price);
        }
    }

    /** Tries the places that keep the order which the windows force, or all places if there is none. */
    void insert(int customer, double price) {
        int from = route.last - 1;
        while (from > 0 && !arcs.mustPrecede(route.stops[from], customer)) {
            from--;
        }
        int to = 0;
        while (to + 1 < route.last && !arcs.mustPrecede(customer, route.stops[to + 1])) {
            to++;
        }
        route.insert(
                from <= to ? bestPlace(customer, from, to, price) : bestPlace(customer, 0, route.last - 1, price),
                customer);
    }

    /** Most places tie under makespan, duration and slack. The paper names no rule, and the least detour wins here. */
    private int bestPlace(int customer, int from, int to, double price) {
        SearchData data = route.data;
        int best = from;
        double least = Double.POSITIVE_INFINITY;
        long shortest = Long.MAX_VALUE;
        for (int after = from; after <= to; after++) {
            trial.join(route.head(after), data.leg(route.stops[after], customer), route.alone[customer])
                    .join(trial, data.leg(customer, route.stops[after + 1]), route.tail(after + 1));
            double score = route.score(trial, price);
            if (score <= least && route.isRobust()) {
                route.insert(after, customer);
                score = route.score(price);
                route.remove(after + 1);
            }
            if (score < least || (score == least && trial.segment.length < shortest)) {
                best = after;
                least = score;
                shortest = trial.segment.length;
            }
        }
        return best;
    }
}
