package dev.hybrid.verify.paths;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.BruteForce;
import dev.hybrid.Fixtures;
import dev.hybrid.RandomProblems;
import dev.hybrid.exact.path.PathBound;
import dev.hybrid.portfolio.Engine.Role;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.Certificate.Paths;
import dev.hybrid.result.Certificate.Round;
import dev.hybrid.verify.Forger;
import dev.hybrid.verify.Replay;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PathCheckTest {
    @Test
    void noCertificateHoweverMutatedProvesMoreThanTheOptimum() throws Exception {
        int tight = 0;
        for (int seed = 0; seed < 80; seed++) {
            Problem problem = RandomProblems.latency(seed, 2 + seed % 6);
            long optimum = BruteForce.optimum(problem);
            Paths genuine = (Paths) Fixtures.run(problem, new PathBound(problem.data(), Role.NAMED))
                    .certificate();
            Forger forger = new Forger(new Random(seed), problem.data().end());
            for (int trial = 0; trial < 150; trial++) {
                Paths forged = new Paths(
                        forger.steps(genuine.steps()),
                        forger.scale(genuine.scale()),
                        forger.rounds(genuine.rounds()),
                        forger.random().nextBoolean());
                long bound = forger.replay(problem, forged, optimum);
                assertThat(bound).as("seed %d, trial %d", seed, trial).isLessThanOrEqualTo(optimum);
                tight += bound == optimum ? 1 : 0;
            }
        }
        assertThat(tight).as("forgeries that came as close as can be").isGreaterThan(1000);
    }

    @Test
    void aSingleRoundHasTheSameValueWithAndWithoutStoredArcs() throws Exception {
        for (int seed = 0; seed < 80; seed++) {
            Problem problem = RandomProblems.latency(seed, 2 + seed % 6);
            long optimum = BruteForce.optimum(problem);
            Paths genuine = (Paths) Fixtures.run(problem, new PathBound(problem.data(), Role.NAMED))
                    .certificate();
            Forger forger = new Forger(new Random(seed), problem.data().end());
            for (int trial = 0; trial < 50; trial++) {
                int[] steps = forger.steps(genuine.steps());
                for (Round round : forger.rounds(genuine.rounds())) {
                    // The cheapest path survives deletion, so a repeat of the round adds nothing.
                    Paths once = new Paths(steps, genuine.scale(), List.of(round), false);
                    Paths twice = new Paths(steps, genuine.scale(), List.of(round, round), false);
                    Forger twin = new Forger(new Random(trial), problem.data().end());
                    assertThat(new Forger(new Random(trial), problem.data().end()).replay(problem, once, optimum))
                            .as("seed %d, trial %d", seed, trial)
                            .isEqualTo(twin.replay(problem, twice, optimum))
                            .isLessThanOrEqualTo(optimum);
                }
            }
        }
    }

    @Test
    void theKindsWithoutDataNeverPassTheOptimum() throws Exception {
        for (int seed = 0; seed < 200; seed++) {
            Problem problem = RandomProblems.latency(seed, seed % 7);
            long optimum = BruteForce.optimum(problem);
            assertThat(Replay.bound(problem.data(), new Certificate.Subsets(), optimum + 1, () -> true))
                    .isEqualTo(optimum);
            assertThat(Replay.bound(problem.data(), new Certificate.Forest(), optimum + 1, () -> true))
                    .isLessThanOrEqualTo(optimum);
        }
    }

    @Test
    void aReductionThatDropsAnArcOfTheOptimumIsNotConfirmed() throws Exception {
        Problem problem = Fixtures.uniform(7, 1);
        long optimum = BruteForce.optimum(problem);
        Paths genuine = (Paths)
                Fixtures.run(problem, new PathBound(problem.data(), Role.NAMED)).certificate();
        assertThat(Replay.confines(problem.data(), genuine, optimum + 1, (level, from, to) -> true, () -> true))
                .isTrue();
        assertThat(Replay.confines(problem.data(), genuine, optimum + 1, (level, from, to) -> to != 3, () -> true))
                .isFalse();
    }
}
