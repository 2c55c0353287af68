package dev.hybrid.exact.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.BruteForce;
import dev.hybrid.Fixtures;
import dev.hybrid.RandomFleet;
import dev.hybrid.RandomGoods;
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
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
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
    void goodsAndVehicles() throws UnfinishedReplay {
        int tight = 0;
        int refuted = 0;
        for (int seed = 0; seed < 2 * SEEDS; seed++) {
            RandomGoods day = new RandomGoods(seed, 1 + seed / 6 % 4);
            long optimum = day.optimum();
            long bound = agreedBound(day.problem.data(), seed);
            assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(optimum);
            tight += bound == optimum && bound < RandomGoods.INFEASIBLE ? 1 : 0;
            refuted += bound == RandomGoods.INFEASIBLE ? 1 : 0;
        }
        assertThat(tight).isGreaterThan(SEEDS / 10);
        assertThat(refuted).isGreaterThan(SEEDS / 20);
    }

    /** Two stops of 4 kg, each 10 from the depot and 2 apart. The first is released at 30 and closes at 100. */
    private static ProblemBuilder day(Vehicle van) {
        double[][] ways = {{0, 10, 10}, {10, 0, 2}, {10, 2, 0}};
        return Problem.builder()
                .objective(Objective.COST)
                .add(Stop.of("depot"))
                .add(Stop.of("a").demand(4).release(30).window(0, 100))
                .add(Stop.of("b").demand(4))
                .matrix(ways)
                .distances(ways)
                .fleet(List.of(van));
    }

    static Stream<Arguments> causes() {
        Vehicle van = Vehicle.of("van").start("depot");
        return Stream.of(
                Arguments.of(van.capacity(3), "its load of 4 is over the capacity of 3"),
                Arguments.of(van.capacity(5), "a demand of 8, more than all vehicles hold"),
                Arguments.of(van.maxStops(1), "2 stops are more than the vehicles' limits on stops"),
                Arguments.of(van.maxTravel(19), "a travel time of 20, over the limit of 19"),
                Arguments.of(van.maxDistance(19), "a distance of 20, over the limit of 19"),
                Arguments.of(van.maxDuration(19), "over the longest duration of 19"),
                Arguments.of(van.shift(95, 200), "it is reached at 105 at the earliest, but closes at 100"),
                Arguments.of(van.shift(0, 19), "ends at 20 at the earliest, but the shift ends at 19"),
                Arguments.of(van.shift(0, 49), "its goods are released at 30"),
                Arguments.of(van.shift(0, 60).addBreak(35, 40, 30), "the break from 35 does not fit"));
    }

    @ParameterizedTest
    @MethodSource("causes")
    void theReasonNamesTheCause(Vehicle van, String words) throws UnfinishedReplay {
        ProblemData problem = day(van).build().data();
        assertThat(agreedBound(problem, 0)).isEqualTo(ProblemData.UNLIMITED);
        assertThat(outcome(problem).conflict().reason()).contains(words);
    }

    @Test
    void aVehicleThatReloadsCarriesMoreThanItHolds() throws UnfinishedReplay {
        Vehicle van = Vehicle.of("van").start("depot").capacity(5).reloads(List.of("depot"));
        assertThat(agreedBound(day(van).build().data(), 0)).isEqualTo(2 + 2);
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
