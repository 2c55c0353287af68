package dev.hybrid.exact.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.BruteForce;
import dev.hybrid.Exact;
import dev.hybrid.Fixtures;
import dev.hybrid.RandomFleet;
import dev.hybrid.RandomGoods;
import dev.hybrid.RandomProblems;
import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BranchCutAndPriceTest {
    private static final int SEEDS = Integer.getInteger("hybrid.seeds", 60);

    private static void assertCertifies(Problem problem, long optimum, int seed) {
        Result result =
                Fixtures.run(problem, new BranchCutAndPrice(problem.data(), Engine.Role.NAMED, MemoryLimit.standard()));
        assertThat(result.warnings()).as("seed %d", seed).isEmpty();
        assertThat(result.proof()).as("seed %d %s", seed, result.engines()).isEqualTo(Proof.CERTIFIED);
        assertThat(result.objective())
                .as("seed %d", seed)
                .isEqualTo(optimum == ProblemData.UNLIMITED ? null : problem.value(optimum));
    }

    @ParameterizedTest
    @EnumSource
    void aloneItCertifiesTheOptimumOfLikeVehicles(Objective objective) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Problem problem = RandomProblems.any(seed, 1 + seed % 6, objective);
            assertCertifies(problem, BruteForce.optimum(problem), seed);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aloneItCertifiesTheOptimumOfARealFleet(Objective objective) {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomFleet fleet = new RandomFleet(seed, 1 + seed % 5, objective);
            assertCertifies(fleet.problem, fleet.optimum()[0], seed);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aloneItCertifiesTheOptimumUnderAnyRulesOfGoods(Objective objective) {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomGoods goods = new RandomGoods(seed, 1 + seed % 5, objective);
            assertCertifies(goods.problem, goods.optimum(), seed);
        }
    }

    @Test
    void stopsAtNoDistanceFromEachOtherAreNoObstacle() {
        ProblemBuilder builder = Problem.builder()
                .objective(Objective.COST)
                .vehicles(2)
                .add(Stop.of("depot").at(0, 0));
        IntStream.range(0, 40)
                .forEach(stop -> builder.add(Stop.of("s" + stop).at(3, 4).window(0, 100)));
        Result result = Fixtures.solver().exact(Exact.DP).solve(builder.build());
        assertThat(result.proof()).isEqualTo(Proof.CERTIFIED);
        assertThat(result.objective()).isEqualByComparingTo("10");
    }
}
