package dev.hybrid.exact.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.BruteForce;
import dev.hybrid.Fixtures;
import dev.hybrid.RandomProblems;
import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import java.math.RoundingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BranchCutAndPriceTest {
    private static Result solve(Problem problem) {
        return Fixtures.run(problem, new BranchCutAndPrice(problem, Engine.Role.NAMED, MemoryLimit.standard(), null));
    }

    @ParameterizedTest
    @EnumSource
    void aloneItNeverPassesTheOptimumAndCertifiesItUnlessThereAreDelays(Objective objective) {
        for (int seed = 0; seed < 200; seed++) {
            Problem problem = RandomProblems.any(seed, 1 + seed % 6, objective);
            long optimum = BruteForce.optimum(problem);
            Result result = solve(problem);
            assertThat(result.warnings()).as("seed %d", seed).isEmpty();
            if (result.bound() != null) {
                assertThat(problem.cost(result.bound(), RoundingMode.UNNECESSARY))
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(optimum);
            }
            if (!problem.hasWindows() || problem.delayBudget() == 0) {
                assertThat(result.proof())
                        .as("seed %d %s", seed, result.engines())
                        .isEqualTo(Proof.CERTIFIED);
                assertThat(result.objective()).as("seed %d", seed).isEqualTo(BruteForce.value(problem));
            }
        }
    }
}
