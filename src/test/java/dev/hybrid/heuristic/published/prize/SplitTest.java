package dev.hybrid.heuristic.published.prize;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.heuristic.Shuffle;
import dev.hybrid.heuristic.route.ProblemData;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Rounding;
import dev.hybrid.problem.Stop;
import dev.hybrid.verify.Score;
import dev.hybrid.verify.Scorer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SplitTest {
    /** Rounding up keeps the triangle inequality. */
    private static ProblemData terrain(Random random, int customers) {
        ProblemBuilder builder = Problem.builder()
                .objective(Objective.PRIZE)
                .rounding(Rounding.CEIL)
                .capacity(8)
                .add(Stop.of("depot").at(10, 10).window(0, 90));
        for (int stop = 0; stop < customers; stop++) {
            int open = random.nextInt(40);
            builder.add(Stop.of("s" + stop)
                    .at(random.nextInt(20), random.nextInt(20))
                    .window(open, open + random.nextInt(50))
                    .prize(random.nextInt(9))
                    .demand(random.nextInt(4))
                    .service(random.nextInt(4)));
        }
        return new ProblemData(builder.vehicles(3).build());
    }

    private static long enumerate(Problem problem, int[] tour, int from, int vehicles) {
        if (vehicles == 0 || from == tour.length) {
            return 0;
        }
        long most = enumerate(problem, tour, from + 1, vehicles);
        for (int to = from + 1; to <= tour.length; to++) {
            Score score = Scorer.score(problem, Plan.of(Arrays.copyOfRange(tour, from, to)));
            most = score.feasible() ? Math.max(most, enumerate(problem, tour, to, vehicles - 1) - score.cost()) : most;
        }
        return most;
    }

    @Test
    void theOptimalSplitAgreesWithEnumerationAndTheGreedyOneIsFeasible() {
        for (int seed = 0; seed < 300; seed++) {
            ProblemData terrain = terrain(new Random(seed), 1 + seed % 11);
            int[] tour = Shuffle.range(1, terrain.end, new SplittableRandom(seed));
            Split split = new Split(terrain, 1 + seed % 3);
            assertThat(Scorer.score(terrain.problem, split.optimal(tour).plan()))
                    .isEqualTo(new Score(-enumerate(terrain.problem, tour, 0, split.vehicles()), List.of()));
            assertThat(Scorer.score(terrain.problem, split.greedy(tour).plan()))
                    .isEqualTo(new Score(-split.greedyPrize(tour), List.of()));
        }
    }

    @Test
    void theCheckOfAnInsertionAgreesWithDrivingTheRoute() {
        for (int seed = 0; seed < 100; seed++) {
            ProblemData terrain = terrain(new Random(seed), 8);
            PrizeRoute trip = new PrizeRoute(terrain);
            for (int customer = 1; customer < terrain.end; customer++) {
                PrizeRoute next = trip;
                for (int after = 0; after <= trip.size(); after++) {
                    PrizeRoute longer = trip.with(customer, after);
                    boolean feasible = Scorer.score(terrain.problem, Plan.of(longer.customers))
                            .feasible();
                    assertThat(trip.shift(customer, after) != PrizeRoute.BLOCKED)
                            .isEqualTo(feasible)
                            .isEqualTo(longer.feasible);
                    next = feasible ? longer : next;
                }
                trip = next;
            }
        }
    }
}
