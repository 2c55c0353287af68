package dev.hybrid.heuristic.published.windows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.BruteForce;
import dev.hybrid.RandomProblems;
import dev.hybrid.heuristic.route.BalasSimonetti;
import dev.hybrid.heuristic.route.ProblemData;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.verify.Score;
import dev.hybrid.verify.Scorer;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MoveScanTest {
    @ParameterizedTest
    @EnumSource(names = {"COST", "MAKESPAN", "DURATION", "SLACK"})
    void everyMoveGivesTheScoreThatItPromised(Objective objective) {
        int made = 0;
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            Problem problem = RandomProblems.windows(seed, 8, objective);
            WindowRoute sequence = new WindowRoute(new ProblemData(problem));
            MoveScan moves = new MoveScan(sequence);
            sequence.load(random.ints(1, 9).distinct().limit(8).toArray());
            for (int step = 0; step < 60; step++) {
                int length = 1 + random.nextInt(2);
                int at = 1 + random.nextInt(9 - length);
                moves.begin(50);
                switch (step % 3) {
                    case 0 -> moves.backward(at, length, at);
                    case 1 -> moves.forward(at, length);
                    default -> moves.reversals(at);
                }
                made += moves.finish() ? 1 : 0;
                assertThat(sequence.score(50)).isEqualTo(moves.bestScore());
            }
            Score score = Scorer.score(problem, Plan.of(sequence.customers()));
            if (score.feasible() && objective != Objective.COST) {
                assertThat(sequence.cost()).isEqualTo(score.cost());
            }
        }
        assertThat(made).isGreaterThan(500);
    }

    @ParameterizedTest
    @EnumSource(names = {"COST", "MAKESPAN", "DURATION", "SLACK"})
    void aDeepEnoughReorderingFindsTheOptimum(Objective objective) {
        for (int seed = 0; seed < 60; seed++) {
            Problem problem = RandomProblems.windows(seed, 5, objective);
            long optimum = BruteForce.optimum(problem);
            BruteForce.forEachPlan(problem, plan -> {
                if (BalasSimonetti.CAPABILITY.accepts(problem)
                        && Scorer.score(problem, plan).feasible()) {
                    int[] best = new BalasSimonetti(new ProblemData(problem), 5).best(plan.route(0), () -> true);
                    assertThat(Scorer.score(problem, Plan.of(best)).cost()).isEqualTo(optimum);
                }
            });
        }
    }
}
