package dev.hybrid.exact.path;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.BruteForce;
import dev.hybrid.Fixtures;
import dev.hybrid.RandomProblems;
import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import dev.hybrid.verify.Replay;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FlowAscentTest {
    /** The bound after some rounds, which the verifier must derive too, no more and no less. */
    private static long replayedBound(Problem problem, int rounds) throws Exception {
        int[] steps =
                IntStream.range(0, problem.data().end()).map(Integer::signum).toArray();
        LevelPrices levelPrices = new LevelPrices(problem.data(), steps);
        record Outcome(long bound, long ceiling, Certificate.Round round) {}
        Outcome outcome = Fixtures.onLane(problem, lane -> {
            long cost = lane.offer(InitialMultipliers.greedy(levelPrices));
            FlowAscent ascent =
                    new FlowAscent(levelPrices, (double) (cost * levelPrices.scale), lane, MemoryLimit.standard());
            ascent.run(rounds, () -> {});
            long value = new LevelSweep(levelPrices, ascent.memories, lane, 1 << 20).solve(ascent.multipliers());
            return new Outcome(
                    Math.max(0, -Math.floorDiv(-value, levelPrices.scale)),
                    cost + 1,
                    new Certificate.Round(ascent.multipliers(), ascent.memories.cycles()));
        });
        Certificate certificate = new Certificate.Paths(steps, levelPrices.scale, List.of(outcome.round()), false);
        assertThat(Replay.bound(problem.data(), certificate, outcome.ceiling(), () -> true))
                .isEqualTo(outcome.bound());
        return outcome.bound();
    }

    @Test
    void theBoundNeverPassesTheOptimum() throws Exception {
        for (int seed = 0; seed < 150; seed++) {
            Problem problem = RandomProblems.latency(seed, 1 + seed % 7);
            assertThat(replayedBound(problem, 1 + seed % 20))
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(BruteForce.optimum(problem));
        }
    }

    @Test
    void theVerifierAgreesWhereMostArcsAreSkippedAndBitsAreShared() throws Exception {
        for (int seed = 0; seed < 8; seed++) {
            replayedBound(RandomProblems.latency(seed, 70 + seed), 15);
        }
    }

    @Test
    void theBoundIsFarAboveTheForest() throws Exception {
        Problem problem = Fixtures.uniform(150, 1);
        long forest = Replay.bound(problem.data(), new Certificate.Forest(), Long.MAX_VALUE / 4, () -> true);
        assertThat((double) replayedBound(problem, 25)).isGreaterThan(1.2 * (double) forest);
    }
}
