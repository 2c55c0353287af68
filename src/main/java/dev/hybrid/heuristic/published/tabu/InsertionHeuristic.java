package dev.hybrid.heuristic.published.tabu;

import dev.hybrid.heuristic.route.ProblemData;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The paper's Algorithm 2: each step takes a random route, and cheapest or farthest insertion at random. */
final class InsertionHeuristic {
    private final ProblemData terrain;
    private final SplittableRandom random;
    private final BooleanSupplier proceed;
    private final RouteBuilder splice;
    /** All customers in a row, so that each is a piece at the index of its number. */
    private final PrefixSumRoute everyone;

    InsertionHeuristic(ProblemData terrain, SplittableRandom random, BooleanSupplier proceed) {
        this.terrain = terrain;
        this.random = random;
        this.proceed = proceed;
        splice = new RouteBuilder(terrain);
        everyone = new PrefixSumRoute(
                terrain, IntStream.rangeClosed(0, terrain.end).toArray());
    }

    /** The first feasible plan or, after as many tries as there are stops, the cheapest. */
    PrefixSumRoute[] build() {
        PrefixSumRoute[] best = {everyone};
        double least = Double.POSITIVE_INFINITY;
        for (int tries = 0; tries < terrain.end; tries++) {
            PrefixSumRoute[] plan = attempt();
            if (plan == null) {
                break;
            }
            if (Arrays.stream(plan).allMatch(route -> splice.all(route).isFeasible())) {
                return plan;
            }
            double score = Arrays.stream(plan)
                    .mapToDouble(route -> splice.all(route).score())
                    .sum();
            best = score < least ? plan : best;
            least = Math.min(least, score);
        }
        return best;
    }

    private PrefixSumRoute @Nullable [] attempt() {
        PrefixSumRoute[] plan = new PrefixSumRoute[Math.min(terrain.problem.vehicles(), terrain.problem.customers())];
        Arrays.fill(plan, new PrefixSumRoute(terrain, new int[] {0, terrain.end}));
        int[] left = IntStream.range(1, terrain.end).toArray();
        for (int count = left.length; count > 0; count--) {
            int index = random.nextInt(plan.length);
            int sign = random.nextBoolean() ? 1 : -1;
            int chosen = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int at = 0; at < count; at++) {
                if (!proceed.getAsBoolean()) {
                    return null;
                }
                double score = sign * cheapest(plan[index], left[at]).score();
                chosen = score < least ? at : chosen;
                least = Math.min(least, score);
            }
            plan[index] = cheapest(plan[index], left[chosen]).build();
            left[chosen] = left[count - 1];
        }
        return plan;
    }

    private RouteBuilder cheapest(PrefixSumRoute route, int stop) {
        int best = 1;
        double least = Double.POSITIVE_INFINITY;
        for (int place = 1; place <= route.size + 1; place++) {
            double score = with(route, stop, place).score();
            best = score < least ? place : best;
            least = Math.min(least, score);
        }
        return with(route, stop, best);
    }

    private RouteBuilder with(PrefixSumRoute route, int stop, int place) {
        return splice.head(route, place).add(everyone, stop, stop + 1).tail(route, place);
    }
}
