package dev.hybrid.verify.routes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.BruteForce;
import dev.hybrid.Fixtures;
import dev.hybrid.RandomProblems;
import dev.hybrid.exact.bound.ReachBound;
import dev.hybrid.exact.routes.RouteDp;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.result.Certificate;
import dev.hybrid.verify.Forger;
import dev.hybrid.verify.Replay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RouteCheckTest {
    private static Certificate forge(Certificate.Routes genuine, Forger forger) {
        Random random = forger.random();
        List<Certificate.Round> rounds = forger.rounds(List.of(genuine.round()));
        List<Certificate.Node> tree = new ArrayList<>(genuine.tree());
        while (random.nextBoolean()) {
            long[] multipliers = Arrays.stream(genuine.round().multipliers())
                    .map(value -> random.nextBoolean() ? value : forger.number(value))
                    .toArray();
            boolean leaf = random.nextBoolean();
            tree.add(
                    random.nextInt(tree.size() + 1),
                    new Certificate.Node(
                            multipliers,
                            leaf ? 0 : random.nextInt(forger.stops()),
                            leaf ? 0 : random.nextInt(forger.stops())));
        }
        tree.removeIf(node -> random.nextInt(8) == 0);
        return new Certificate.Routes(
                forger.scale(genuine.scale()),
                random.nextBoolean(),
                rounds.isEmpty() ? genuine.round() : rounds.get(0),
                tree);
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void noCertificateProvesMoreThanTheOptimum(Objective objective) throws Exception {
        int tight = 0;
        for (int seed = 0; seed < 80; seed++) {
            Problem problem = RandomProblems.any(seed, 2 + seed % 5, objective);
            long optimum = BruteForce.optimum(problem);
            Forger forger = new Forger(new Random(seed), problem.end());
            assertThat(forger.replay(problem, new Certificate.Reach(), optimum)).isLessThanOrEqualTo(optimum);
            assertThat(forger.replay(problem, new Certificate.Exhaustive(), optimum))
                    .isEqualTo(optimum);
            Certificate found = RouteDp.fits(problem)
                    ? Fixtures.run(problem, new RouteDp(problem, Engine.Role.NAMED))
                            .certificate()
                    : null;
            Certificate.Routes genuine = found instanceof Certificate.Routes routes
                    ? routes
                    : new Certificate.Routes(
                            1, true, new Certificate.Round(new long[problem.end()], List.of()), List.of());
            for (int trial = 0; trial < 30; trial++) {
                long bound = forger.replay(problem, forge(genuine, forger), optimum);
                assertThat(bound).as("seed %d, trial %d", seed, trial).isLessThanOrEqualTo(optimum);
                tight += bound == optimum ? 1 : 0;
            }
        }
        assertThat(tight).isGreaterThanOrEqualTo(objective.isBottleneck() ? 0 : 50);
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
        assertThat(Replay.bound(problem, new Certificate.Reach(), 0, () -> true))
                .isEqualTo(-(40 + 30 + 10));
        assertThat(Fixtures.run(problem, new ReachBound(problem)).bound()).isEqualByComparingTo("80");
    }
}
