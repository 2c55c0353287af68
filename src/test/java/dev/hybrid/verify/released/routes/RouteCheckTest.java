package dev.hybrid.verify.released.routes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.BruteForce;
import dev.hybrid.Fixtures;
import dev.hybrid.RandomProblems;
import dev.hybrid.exact.bound.ReachBound;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.result.Certificate;
import dev.hybrid.verify.Forger;
import dev.hybrid.verify.Replay;
import dev.hybrid.verify.released.Forgeries;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RouteCheckTest {
    @ParameterizedTest
    @EnumSource(Objective.class)
    void noCertificateProvesMoreThanTheOptimum(Objective objective) throws Exception {
        int tight = 0;
        for (int seed = 0; seed < 80; seed++) {
            Problem problem = RandomProblems.any(seed, 2 + seed % 5, objective);
            long optimum = BruteForce.optimum(problem);
            Forger forger = new Forger(new Random(seed), problem.data().end());
            assertThat(forger.replay(problem, new Certificate.Reach(), optimum)).isLessThanOrEqualTo(optimum);
            assertThat(forger.replay(problem, new Certificate.Exhaustive(), optimum))
                    .isEqualTo(optimum);
            long[] zero = new long[problem.data().end()];
            Certificate.Routes genuine = new Certificate.Routes(
                    1, true, new Certificate.Round(zero, List.of()), List.of(new Certificate.Node(zero, 0, 0)));
            for (int trial = 0; trial < 30; trial++) {
                long bound = forger.replay(problem, Forgeries.of(genuine, forger), optimum);
                assertThat(bound).as("seed %d, trial %d", seed, trial).isLessThanOrEqualTo(optimum);
                tight += bound == optimum ? 1 : 0;
            }
        }
        assertThat(tight).isGreaterThanOrEqualTo(objective.criterion().isBottleneck() ? 0 : 50);
    }

    @Test
    void theFirstBoundOnPrizesKnowsThatNotAllFit() throws Exception {
        ProblemBuilder builder = Problem.builder()
                .objective(Objective.PRIZE)
                .capacity(5)
                .add(Stop.of("depot").at(0, 0));
        for (int stop = 1; stop <= 4; stop++) {
            builder.add(Stop.of("s" + stop).at(stop, 0).demand(2).prize(10 * stop));
        }
        Problem problem = builder.build();
        assertThat(Replay.bound(problem.data(), new Certificate.Reach(), 0, () -> true))
                .isEqualTo(-(40 + 30 + 10));
        assertThat(Fixtures.run(problem, new ReachBound(problem.data())).bound())
                .isEqualByComparingTo("80");
    }
}
