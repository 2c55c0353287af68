package dev.hybrid.exact.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.BruteForce;
import dev.hybrid.FleetProblems;
import dev.hybrid.RandomFleet;
import dev.hybrid.RandomGoods;
import dev.hybrid.SubsetOptimum;
import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.verify.Replay;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.UnfinishedReplay;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every bound on the way is replayed, and none passes the optimum. */
class TreeSearchTest {
    private static final int SEEDS = Integer.getInteger("hybrid.seeds", 40);

    /** Returns 1 if the search reaches the optimum, and else 0. */
    private static int watch(Problem problem, long optimum, int seed) {
        if (optimum < ProblemData.UNLIMITED) {
            // One tick more leaves the best plans as the only ones that fixing and listing must keep.
            WatchedSearch search = WatchedSearch.of(problem, optimum, optimum + 1, seed);
            try {
                assertThat(Replay.bound(problem.data(), search.certificate(), optimum + 1, () -> true))
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(optimum);
            } catch (InvalidCertificate | UnfinishedReplay e) {
                throw new AssertionError("seed " + seed, e);
            }
        }
        return WatchedSearch.of(problem, optimum, optimum, seed).bound() == optimum ? 1 : 0;
    }

    @ParameterizedTest
    @EnumSource
    void withLikeVehicles(Objective objective) {
        int tight = 0;
        for (int seed = 0; seed < SEEDS / 8; seed++) {
            Problem problem = FleetProblems.any(seed, 8 + seed % 3, objective);
            tight += watch(problem, SubsetOptimum.of(problem), seed);
        }
        assertThat(tight).isEqualTo(SEEDS / 8);
    }

    @ParameterizedTest
    @EnumSource
    void withARealFleet(Objective objective) {
        int tight = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomFleet fleet = new RandomFleet(seed, 3 + seed % 3, objective);
            tight += watch(fleet.problem, fleet.optimum()[0], seed);
        }
        assertThat(tight).isGreaterThan(2 * SEEDS / 3);
    }

    @ParameterizedTest
    @EnumSource
    void withGoods(Objective objective) {
        int tight = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomGoods goods = new RandomGoods(seed, 3 + seed % 3, objective);
            tight += watch(goods.problem, goods.optimum(), seed);
        }
        assertThat(tight).isGreaterThan(2 * SEEDS / 3);
    }

    @ParameterizedTest
    @EnumSource
    void theOptimumOverSubsetsIsThatOfBruteForce(Objective objective) {
        for (int seed = 0; seed < 20; seed++) {
            Problem problem = FleetProblems.any(seed, 5, objective);
            assertThat(SubsetOptimum.of(problem)).as("seed %d", seed).isEqualTo(BruteForce.optimum(problem));
        }
    }
}
