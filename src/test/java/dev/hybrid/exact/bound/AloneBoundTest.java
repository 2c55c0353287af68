package dev.hybrid.exact.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.BruteForce;
import dev.hybrid.Fixtures;
import dev.hybrid.RandomFleet;
import dev.hybrid.RandomProblems;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.Vehicle;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import dev.hybrid.verify.direct.FleetReach;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The engine and its checker share no code, agree, and never pass the optimum. */
class AloneBoundTest {
    private static final int SEEDS = Integer.getInteger("hybrid.seeds", 600);

    /** The engine only asks it whether to go on. */
    private static AloneBound.Outcome outcome(ProblemData problem) {
        return Fixtures.onLane(Fixtures.uniform(1, 1), (Lane lane) -> new AloneBound(problem).outcome(lane));
    }

    private static long agreedBound(ProblemData problem, int seed) throws UnfinishedReplay {
        long bound = outcome(problem).bound();
        assertThat(new FleetReach(problem, new ReplayLimits(() -> true)).bound())
                .as("seed %d", seed)
                .isEqualTo(bound);
        return bound;
    }

    @Test
    void realFleets() throws UnfinishedReplay {
        int tight = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomFleet fleet = new RandomFleet(seed, 1 + seed / 6 % 3);
            long optimum = fleet.optimum()[0];
            long bound = agreedBound(fleet.problem.data(), seed);
            assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(optimum);
            tight += bound == optimum ? 1 : 0;
        }
        assertThat(tight).isGreaterThan(SEEDS / 5);
    }

    @Test
    void likeVehicles() throws UnfinishedReplay {
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            Problem problem = RandomProblems.any(seed, 1 + seed / 6 % 5, Objective.values()[seed % 6]);
            assertThat(agreedBound(problem.data(), seed))
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(BruteForce.optimum(problem));
        }
    }

    /** With 30 depots, the nearest stands for all. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 30})
    void manyStopsInThePlane(int depots) throws UnfinishedReplay {
        Random random = new Random(depots);
        ProblemBuilder builder = Problem.builder().objective(Objective.COST);
        for (int stop = 0; stop < 900; stop++) {
            builder.add(Stop.of("s" + stop)
                    .at(random.nextInt(999), random.nextInt(999))
                    .demand(stop < depots ? 0 : 1));
        }
        builder.fleet(IntStream.range(0, 30)
                .mapToObj(at -> Vehicle.of("v" + at)
                        .start("s" + at % depots)
                        .capacity(40)
                        .fixedCost(at))
                .toList());
        assertThat(agreedBound(builder.build().data(), depots)).isBetween(1L, ProblemData.UNLIMITED - 1);
    }
}
