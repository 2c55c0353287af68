package dev.hybrid.exact.routes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.BruteForce;
import dev.hybrid.Fixtures;
import dev.hybrid.RandomProblems;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import java.math.RoundingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RouteDpTest {
    @ParameterizedTest
    @EnumSource(names = {"LATENCY", "COST", "DURATION", "PRIZE"})
    void aloneItNeverPassesTheOptimumAndCertifiesItWhereItsModelIsExact(Objective objective) {
        for (int seed = 0; seed < 120; seed++) {
            Problem problem = RandomProblems.any(seed, 1 + seed % 6, objective);
            long optimum = BruteForce.optimum(problem);
            Result result = Fixtures.run(problem, new RouteDp(problem, Engine.Role.NAMED));
            assertThat(result.warnings()).as("seed %d", seed).isEmpty();
            if (result.bound() != null) {
                assertThat(problem.cost(result.bound(), RoundingMode.UNNECESSARY))
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(optimum);
            }
            if (!problem.hasWindows() || (problem.delayBudget() == 0 && objective != Objective.DURATION)) {
                assertThat(result.proof()).as("seed %d", seed).isEqualTo(Proof.CERTIFIED);
                assertThat(result.objective()).as("seed %d", seed).isEqualTo(BruteForce.value(problem));
            }
        }
    }
}
