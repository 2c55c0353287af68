package dev.hybrid.exact.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.BruteForce;
import dev.hybrid.Fixtures;
import dev.hybrid.FleetProblems;
import dev.hybrid.SubsetOptimum;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NodeSolverTest {
    private static final int SEEDS = Integer.getInteger("hybrid.seeds", 4);

    @ParameterizedTest
    @EnumSource
    void everyBoundOnTheWayIsReplayedAndNonePassesTheOptimum(Objective objective) {
        int tight = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Problem problem = FleetProblems.any(seed, 9 + seed % 2, objective);
            long optimum = SubsetOptimum.of(problem);
            tight += search(seed, problem, optimum, optimum) == optimum ? 1 : 0;
            if (optimum < Problem.UNLIMITED) {
                // One tick more leaves the best plans as the only ones that fixing and listing must keep.
                search(seed, problem, optimum, optimum + 1);
            }
        }
        assertThat(tight).isGreaterThan(SEEDS / 2);
    }

    private static long search(int seed, Problem problem, long optimum, long aim) {
        Object bound = Fixtures.onLane(problem, lane -> {
            try {
                WatchedSearch search = new WatchedSearch(problem, optimum, aim, new Random(7 * seed + aim), lane);
                long last = search.run();
                if (optimum < Problem.UNLIMITED) {
                    search.overclaim();
                }
                return last;
            } catch (AssertionError | RuntimeException e) {
                return e;
            }
        });
        assertThat(bound).as("seed %d", seed).isInstanceOf(Long.class);
        return (Long) bound;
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
