package dev.hybrid.heuristic.published.tabu;

import dev.hybrid.heuristic.route.SearchData;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The paper's Algorithm 2: each step takes a random route, and cheapest or farthest insertion at random. Neither looks
 * at the limits.
 */
final class InsertionHeuristic {
    /** The customer goes in at this index of its route. */
    record Insertion(int customer, int place) {}

    private final SearchData data;
    private final SplittableRandom random;
    private final BooleanSupplier proceed;
    private final RouteBuilder builder;
    /** All customers in a row, so that each is a piece at the index of its number. */
    private final PrefixSumRoute everyone;

    InsertionHeuristic(SearchData data, SplittableRandom random, BooleanSupplier proceed) {
        this.data = data;
        this.random = random;
        this.proceed = proceed;
        builder = new RouteBuilder(data);
        everyone = new PrefixSumRoute(data, IntStream.rangeClosed(0, data.end).toArray());
    }

    /** The first feasible plan or, after as many tries as there are stops, the one with the least latency. */
    PrefixSumRoute[] build() {
        PrefixSumRoute[] best = {everyone};
        long least = Long.MAX_VALUE;
        for (int tries = 0; tries < data.end; tries++) {
            PrefixSumRoute[] plan = attempt();
            if (plan == null) {
                break;
            }
            if (builder.isFeasible(plan)) {
                return plan;
            }
            long latency = Arrays.stream(plan)
                    .mapToLong(route -> builder.all(route).latency())
                    .sum();
            best = latency < least ? plan : best;
            least = Math.min(least, latency);
        }
        return best;
    }

    private PrefixSumRoute @Nullable [] attempt() {
        PrefixSumRoute[] plan = new PrefixSumRoute[Math.min(data.problem.vehicles(), data.problem.customers())];
        Arrays.fill(plan, new PrefixSumRoute(data, new int[] {0, data.end}));
        int[] unrouted = IntStream.range(1, data.end).toArray();
        long[] distance = new long[data.end];
        Arrays.setAll(distance, stop -> data.problem.travel(0, stop));
        while (unrouted.length > 0 && proceed.getAsBoolean()) {
            int index = random.nextInt(plan.length);
            Insertion next =
                    random.nextBoolean() ? cheapest(plan[index], unrouted) : farthest(plan[index], unrouted, distance);
            plan[index] = with(plan[index], next.customer(), next.place()).build();
            unrouted = IntStream.of(unrouted)
                    .filter(stop -> stop != next.customer())
                    .toArray();
            for (int stop : unrouted) {
                distance[stop] = Math.min(distance[stop], data.problem.travel(next.customer(), stop));
            }
        }
        return unrouted.length == 0 ? plan : null;
    }

    /** The customer and the place that add least to the route's latency. */
    Insertion cheapest(PrefixSumRoute route, int[] unrouted) {
        Insertion best = new Insertion(unrouted[0], 1);
        long least = Long.MAX_VALUE;
        for (int customer : unrouted) {
            for (int place = 1; place <= route.size + 1 && proceed.getAsBoolean(); place++) {
                long latency = with(route, customer, place).latency();
                if (latency < least) {
                    least = latency;
                    best = new Insertion(customer, place);
                }
            }
        }
        return best;
    }

    /** The customer with the greatest distance from all routed stops, at the place of its least detour. */
    Insertion farthest(PrefixSumRoute route, int[] unrouted, long[] distance) {
        int customer = unrouted[0];
        for (int other : unrouted) {
            customer = distance[other] > distance[customer] ? other : customer;
        }
        int best = 1;
        for (int place = 2; place <= route.size + 1; place++) {
            best = detour(route, customer, place) < detour(route, customer, best) ? place : best;
        }
        return new Insertion(customer, best);
    }

    private long detour(PrefixSumRoute route, int customer, int place) {
        int previous = route.stops[place - 1];
        int next = route.stops[place];
        return data.leg(previous, customer) + data.leg(customer, next) - data.leg(previous, next);
    }

    private RouteBuilder with(PrefixSumRoute route, int customer, int place) {
        return builder.head(route, place).add(everyone, customer, customer + 1).tail(route, place);
    }
}
