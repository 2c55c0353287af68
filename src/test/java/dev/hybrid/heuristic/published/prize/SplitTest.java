package dev.hybrid.heuristic.published.prize;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.heuristic.Shuffle;
import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.verify.Score;
import dev.hybrid.verify.Scorer;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SplitTest {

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
            Problem problem = PrizeProblems.random(seed, 1 + seed % 11);
            SearchData data = new SearchData(problem.data());
            int[] tour = Shuffle.range(1, data.end, new SplittableRandom(seed));
            Split split = new Split(data, 1 + seed % 3);
            assertThat(Scorer.score(problem, split.optimal(tour).plan()))
                    .extracting(Score::cost, Score::violations)
                    .containsExactly(-enumerate(problem, tour, 0, split.vehicles()), List.of());
            assertThat(Scorer.score(problem, split.greedy(tour).plan()))
                    .extracting(Score::cost, Score::violations)
                    .containsExactly(-split.greedyPrize(tour), List.of());
        }
    }

    @Test
    void theCheckOfAnInsertionAgreesWithDrivingTheRoute() {
        for (int seed = 0; seed < 100; seed++) {
            Problem problem = PrizeProblems.random(seed, 8);
            SearchData data = new SearchData(problem.data());
            PrizeRoute route = new PrizeRoute(data);
            for (int customer = 1; customer < data.end; customer++) {
                PrizeRoute next = route;
                for (int after = 0; after <= route.size(); after++) {
                    PrizeRoute longer = route.with(customer, after);
                    boolean feasible =
                            Scorer.score(problem, Plan.of(longer.customers)).feasible();
                    assertThat(route.shift(customer, after) != PrizeRoute.BLOCKED)
                            .isEqualTo(feasible)
                            .isEqualTo(longer.feasible);
                    next = feasible ? longer : next;
                }
                route = next;
            }
        }
    }
}
