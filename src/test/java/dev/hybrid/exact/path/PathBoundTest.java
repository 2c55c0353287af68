package dev.hybrid.exact.path;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.BruteForce;
import dev.hybrid.Exact;
import dev.hybrid.Fixtures;
import dev.hybrid.Heuristic;
import dev.hybrid.RandomProblems;
import dev.hybrid.exact.bound.ForestBound;
import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.portfolio.Engine.Role;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import dev.hybrid.verify.Replay;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PathBoundTest {
    private static void assertCertified(Result result, BigDecimal optimum, int seed) {
        assertThat(result.warnings()).as("seed %d", seed).isEmpty();
        assertThat(result.objective()).as("seed %d", seed).isEqualTo(optimum);
        assertThat(result.proof()).as("seed %d", seed).isEqualTo(Proof.CERTIFIED);
    }

    private static void assertBoundReplays(Result result) throws Exception {
        long bound = result.problem().cost(result.bound(), RoundingMode.UNNECESSARY);
        assertThat(Replay.bound(result.problem().data(), result.certificate(), bound, () -> true))
                .isGreaterThanOrEqualTo(bound);
    }

    @Test
    void bothProgramsAgreeWithBruteForce() {
        for (int seed = 0; seed < 150; seed++) {
            Problem problem = RandomProblems.latency(seed, 1 + seed % 7);
            BigDecimal optimum = problem.value(BruteForce.optimum(problem));
            assertCertified(Fixtures.run(problem, new SubsetDp(problem.data(), Role.NAMED)), optimum, seed);
            assertCertified(Fixtures.run(problem, new PathBound(problem.data(), Role.NAMED)), optimum, seed);
        }
    }

    @Test
    void thePathBoundAgreesWithTheSubsetsWhereItNeedsManyRounds() {
        for (int seed = 0; seed < 60; seed++) {
            Problem problem = RandomProblems.latency(seed, 13 + seed % 3);
            BigDecimal optimum = Fixtures.run(problem, new SubsetDp(problem.data(), Role.NAMED))
                    .objective();
            assertCertified(Fixtures.run(problem, new PathBound(problem.data(), Role.NAMED)), optimum, seed);
        }
    }

    @Test
    void weightsTooFineForLevelsStillGiveTheOptimum() {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            Problem problem = RandomProblems.stops(random, 12, stop -> stop.weight(random.nextInt(100_000) / 1000.0))
                    .build();
            BigDecimal optimum = Fixtures.run(problem, new SubsetDp(problem.data(), Role.NAMED))
                    .objective();
            assertCertified(Fixtures.run(problem, new PathBound(problem.data(), Role.NAMED)), optimum, seed);
        }
    }

    @Test
    void theForestBoundIsValidAndReplays() throws Exception {
        for (int seed = 0; seed < 200; seed++) {
            Problem problem = RandomProblems.latency(seed, 1 + seed % 6);
            Result result = Fixtures.run(problem, new ForestBound(problem.data()));
            assertThat(result.bound()).isLessThanOrEqualTo(problem.value(BruteForce.optimum(problem)));
            assertBoundReplays(result);
        }
    }

    @Test
    void aMemoryCapGivesAWeakerBoundThatStillReplays() throws Exception {
        Problem problem = Fixtures.uniform(70, 1);
        Result result =
                Fixtures.run(problem, new PathBound(problem.data(), Role.NAMED, new MemoryLimit(4 << 20), true, null));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.engines().get(0).note()).contains("memory cap");
        assertBoundReplays(result);
    }

    @Test
    void aGapEndsTheSolve() throws Exception {
        Result result = Fixtures.solver().gap(0.1).solve(Fixtures.uniform(90, 1));
        assertThat(result.gap()).isStrictlyBetween(0.0, 0.1);
        assertBoundReplays(result);
    }

    @ParameterizedTest
    @EnumSource(names = {"CP_SAT", "SCIP", "OJALGO"})
    void aNamedSolverFinishesTheProofOnWhatSurvives(Exact solver) {
        for (int seed = 0; seed < 3; seed++) {
            Problem problem = RandomProblems.latency(seed, 12);
            Result result = Fixtures.solver()
                    .exact(solver)
                    .heuristic(seed == 0 ? Heuristic.NONE : Heuristic.AUTO)
                    .solve(problem);
            assertThat(result.objective())
                    .isEqualTo(Fixtures.run(problem, new SubsetDp(problem.data(), Role.NAMED))
                            .objective());
            assertThat(result.proven().engines()).contains("dp", solver + ":layered");
            assertThat(result.warnings()).isEmpty();
        }
    }
}
