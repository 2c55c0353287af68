package dev.hybrid.exact.path;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.Fixtures;
import dev.hybrid.RandomProblems;
import dev.hybrid.exact.dp.BoundingLoop;
import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.portfolio.Engine.Role;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import dev.hybrid.verify.Replay;
import java.math.RoundingMode;
import org.junit.jupiter.api.Test;

class ClosingSearchTest {
    private record Lift(long plain, long lifted, Certificate certificate) {}

    private static Lift lift(Problem problem, int width, Lane lane) {
        LevelPrices levelPrices = new LevelPrices(problem.data());
        Plan plan = InitialMultipliers.greedy(levelPrices);
        double size = (double) lane.offer(plan) * (double) levelPrices.scale;
        LevelGraph graph = new LevelGraph(levelPrices, lane);
        long[] multipliers = InitialMultipliers.multipliers(problem.data(), levelPrices, plan.route(0));
        BoundingLoop loop = new BoundingLoop(
                graph, InitialMultipliers.memories(levelPrices), multipliers, size, lane, MemoryLimit.standard());
        long plain = -Math.floorDiv(-loop.solve(), levelPrices.scale);
        long lifted = new ClosingSearch(problem.data(), levelPrices, graph, loop.relaxation(), lane).lift(width);
        return new Lift(plain, lifted, new Certificate.Paths(levelPrices.step, levelPrices.scale, loop.rounds(), true));
    }

    @Test
    void aLiftedBoundNeverPassesTheOptimumAndReplays() throws Exception {
        int between = 0;
        for (int seed = 0; seed < 200; seed++) {
            Problem problem = RandomProblems.latency(seed, 6 + seed % 7);
            long optimum = problem.cost(
                    Fixtures.run(problem, new SubsetDp(problem.data(), Role.NAMED))
                            .objective(),
                    RoundingMode.UNNECESSARY);
            int width = 1 + seed % 13 * (seed % 5);
            Lift lift = Fixtures.onLane(problem, lane -> lift(problem, width, lane));
            assertThat(lift.lifted).as("seed %d", seed).isBetween(Math.min(lift.plain, optimum), optimum);
            if (lift.lifted > 0) {
                assertThat(Replay.bound(problem.data(), lift.certificate, lift.lifted, () -> true))
                        .isEqualTo(lift.lifted);
            }
            between += lift.plain < lift.lifted && lift.lifted < optimum ? 1 : 0;
        }
        assertThat(between).isGreaterThan(40);
    }
}
