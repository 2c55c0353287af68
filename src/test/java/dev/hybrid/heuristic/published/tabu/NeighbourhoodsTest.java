package dev.hybrid.heuristic.published.tabu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.RandomProblems;
import dev.hybrid.heuristic.route.ProblemData;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.verify.Score;
import dev.hybrid.verify.Scorer;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NeighbourhoodsTest {
    private static long cost(Problem problem, PrefixSumRoute[] plan) {
        Score score = Scorer.score(
                problem,
                Plan.of(Arrays.stream(plan).map(PrefixSumRoute::customers).toArray(int[][]::new)));
        assertThat(score.violations()).isEmpty();
        return score.cost();
    }

    @ParameterizedTest
    @EnumSource(Neighbourhoods.Kind.class)
    void eachMoveGainsWhatARecomputationSays(Neighbourhoods.Kind kind) {
        int moves = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed * 31L);
            Problem problem = RandomProblems.withEnd(
                            random, 10, stop -> stop.weight(random.nextInt(4)).service(random.nextInt(4)))
                    .vehicles(3)
                    .countReturn(seed % 2 == 0)
                    .build();
            ProblemData terrain = new ProblemData(problem);
            PrefixSumRoute[] plan = {
                new PrefixSumRoute(terrain, new int[] {0, 1, 2, 3, 4, 5, 6, 7, 11}),
                new PrefixSumRoute(terrain, new int[] {0, 8, 9, 10, 11}),
                new PrefixSumRoute(terrain, new int[] {0, 11})
            };
            Neighbourhoods neighbourhoods = new Neighbourhoods(terrain, 3, () -> true);
            for (Neighbourhoods.Move move = neighbourhoods.best(kind, plan);
                    move != null;
                    move = neighbourhoods.best(kind, plan)) {
                assertThat(move.change()).isNegative().isEqualTo((double)
                        (cost(problem, move.routes()) - cost(problem, plan)));
                plan = move.routes();
                moves++;
            }
        }
        assertThat(moves).isGreaterThan(40);
    }
}
