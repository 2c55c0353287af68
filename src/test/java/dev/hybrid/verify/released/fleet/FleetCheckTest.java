package dev.hybrid.verify.released.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hybrid.RandomFleet;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import dev.hybrid.verify.Replay;
import dev.hybrid.verify.core.InvalidCertificate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever a certificate says, its bound is true, and with closing it is the optimum. */
class FleetCheckTest {
    private static final int SEEDS = Integer.getInteger("hybrid.seeds", 360);

    private static Certificate.MixedFleet forged(Problem problem, Random random, boolean closing) {
        int[][] ngSets = Stream.generate(() ->
                        random.ints(random.nextInt(5), 1, problem.data().end()).toArray())
                .limit(problem.data().end())
                .toArray(int[][]::new);
        long scale = 1 + random.nextInt(4);
        int spread = 1 + random.nextInt(200);
        Supplier<Certificate.Usage> leaf = () -> new Certificate.Usage(
                random.longs(problem.data().end(), -spread * scale / 2, spread * scale)
                        .toArray(),
                0,
                0);
        List<Certificate.Usage> tree = random.nextBoolean()
                ? List.of(leaf.get())
                : List.of(
                        new Certificate.Usage(new long[0], 1 + random.nextInt(problem.vehicles()), 0),
                        leaf.get(),
                        leaf.get());
        return new Certificate.MixedFleet(scale, ngSets, tree, closing);
    }

    private static long bound(Problem problem, Certificate certificate, long claim) throws Exception {
        return Replay.bound(problem.data(), certificate, claim, () -> true);
    }

    @Test
    void noForgeryProvesMoreThanTheOptimumAndClosingProvesExactlyThat() throws Exception {
        for (int seed = 0; seed < 2 * SEEDS; seed++) {
            RandomFleet fleet = new RandomFleet(seed, 1 + seed / 6 % 5);
            Problem problem = fleet.problem;
            long optimum = fleet.optimum()[0];
            Random random = new Random(seed);
            for (int trial = 0; trial < 6 && problem.data().typeOf(0).shift().endOpens() == 0; trial++) {
                long beyond = trial == 0
                        ? ProblemData.UNLIMITED
                        : Math.min(ProblemData.UNLIMITED, optimum + 1 + random.nextInt(trial * trial));
                assertThat(bound(problem, new Certificate.Alone(), beyond))
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(optimum);
                assertThat(bound(problem, forged(problem, random, false), beyond))
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(optimum);
                assertThat(bound(problem, forged(problem, random, true), beyond))
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(optimum);
                assertThat(bound(problem, forged(problem, random, true), optimum))
                        .as("seed %d", seed)
                        .isEqualTo(optimum);
            }
        }
    }

    @Test
    void aMalformedCertificateIsRefused() {
        Problem problem = IntStream.range(0, 50)
                .mapToObj(seed -> new RandomFleet(seed, 3, Objective.COST).problem)
                .filter(drawn -> drawn.data().has(Feature.UNLIKE_VEHICLES))
                .findFirst()
                .orElseThrow();
        int[][] sets = new int[4][0];
        Certificate.Usage leaf = new Certificate.Usage(new long[4], 0, 0);
        Map<String, Certificate> forgeries = Map.of(
                "scale", new Certificate.MixedFleet(0, sets, List.of(leaf), true),
                "an ng-set for each", new Certificate.MixedFleet(1, new int[3][0], List.of(leaf), true),
                "no customer", new Certificate.MixedFleet(1, new int[][] {{}, {4}, {}, {}}, List.of(leaf), true),
                "lacks a node",
                        new Certificate.MixedFleet(
                                1, sets, List.of(new Certificate.Usage(new long[0], 1, 0), leaf), true),
                "left over", new Certificate.MixedFleet(1, sets, List.of(leaf, leaf), true),
                "a vehicle",
                        new Certificate.MixedFleet(
                                1, sets, List.of(new Certificate.Usage(new long[0], 9, 0), leaf, leaf), true),
                "does not split",
                        new Certificate.MixedFleet(
                                1, sets, List.of(new Certificate.Usage(new long[0], 1, -1), leaf, leaf), true),
                "a multiplier for each",
                        new Certificate.MixedFleet(1, sets, List.of(new Certificate.Usage(new long[2], 0, 0)), true),
                "overflow",
                        new Certificate.MixedFleet(
                                1,
                                sets,
                                List.of(new Certificate.Usage(new long[] {0, Long.MIN_VALUE, 0, 0}, 0, 0)),
                                true));
        forgeries.forEach((reason, certificate) -> assertThatThrownBy(() -> bound(problem, certificate, 10))
                .isInstanceOf(InvalidCertificate.class)
                .hasMessageContaining(reason));
        assertThatThrownBy(() -> bound(problem, new Certificate.Exhaustive(), 10))
                .isInstanceOf(InvalidCertificate.class);
    }
}
