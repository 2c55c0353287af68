package dev.hybrid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.explain.Omissions;
import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.Vehicle;
import dev.hybrid.result.Omission;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import dev.hybrid.verify.Replay;
import dev.hybrid.verify.Score;
import dev.hybrid.verify.Scorer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every mix of the rules of real fleets under every objective, against brute force. */
class RealFleetTest {
    private static final int SEEDS = Integer.getInteger("hybrid.seeds", 120);

    private static RandomFleet fleet(int seed) {
        return new RandomFleet(seed, 1 + seed / 6 % 5);
    }

    private static BigDecimal value(Problem problem, long cost) {
        return cost == ProblemData.UNLIMITED ? null : problem.value(cost);
    }

    @Test
    void theScorerGivesEachRouteItsBestTiming() {
        int feasible = 0;
        for (int seed = 0; seed < 4 * SEEDS; seed++) {
            RandomFleet fleet = new RandomFleet(seed, 6);
            Random random = new Random(seed);
            for (int trial = 0; trial < 10; trial++) {
                int vehicle = random.nextInt(fleet.problem.vehicles());
                int[] route =
                        random.ints(1 + random.nextInt(6), 1, 7).distinct().toArray();
                long cost = Scorer.cost(
                                fleet.problem.data(), fleet.problem.data().typeOf(vehicle), route)
                        .orElse(ProblemData.UNLIMITED);
                assertThat(cost)
                        .as("seed %d, vehicle %d, %s", seed, vehicle, Arrays.toString(route))
                        .isEqualTo(fleet.cost(vehicle, route));
                feasible += cost < ProblemData.UNLIMITED ? 1 : 0;
            }
        }
        assertThat(feasible).isBetween(10 * SEEDS, 35 * SEEDS);
    }

    @Test
    void nobodyLeavesWithoutTheBreakBeforeItCanBeOver() {
        assertThat(lunchDay(760).feasible()).isFalse();
        assertThat(lunchDay(760).violations()).singleElement().asString().contains("no room for its break of 45");
        assertThat(lunchDay(775).cost()).isEqualTo(765 + 10 - 480);
    }

    /** Lunch is from 720 to 765, and the customer ten minutes away opens at 730. */
    private static Score lunchDay(int close) {
        Problem problem = Problem.builder()
                .objective(Objective.MAKESPAN)
                .add(Stop.of("depot"))
                .add(Stop.of("a").window(730, close))
                .matrix(new double[][] {{0, 10}, {10, 0}})
                .fleet(List.of(Vehicle.of("van").shift(480, 1000).breakWithin(720, 720, 45)))
                .build();
        return Scorer.score(problem, Plan.of(new int[] {1}));
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "NONE"})
    void withOrWithoutTheSearchTheOptimumIsCertified(Heuristic heuristic) {
        int infeasible = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomFleet fleet = fleet(seed);
            BigDecimal optimum = value(fleet.problem, fleet.optimum()[0]);
            Result result = Fixtures.solver().heuristic(heuristic).solve(fleet.problem);
            assertThat(result.warnings()).as("seed %d", seed).isEmpty();
            assertThat(result.objective()).as("seed %d", seed).isEqualTo(optimum);
            assertThat(result.proof()).as("seed %d", seed).isEqualTo(Proof.CERTIFIED);
            infeasible += optimum == null ? 1 : 0;
        }
        assertThat(infeasible).isBetween(SEEDS / 20, SEEDS / 2);
    }

    @Test
    void theSearchAloneMostlyFindsTheOptimumWithTheLeastTravel() {
        int best = 0;
        int shortest = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomFleet fleet = fleet(seed);
            long[] optimum = fleet.optimum();
            Result result = Fixtures.solver()
                    .exact(Exact.NONE)
                    .threads(1)
                    .iterations(2_000)
                    .solve(fleet.problem);
            assertThat(result.warnings()).as("seed %d", seed).isEmpty();
            boolean optimal = Objects.equals(result.objective(), value(fleet.problem, optimum[0]));
            best += optimal ? 1 : 0;
            shortest += optimal && Scorer.score(fleet.problem, result.plan()).travel() == optimum[1] ? 1 : 0;
        }
        assertThat(best).isGreaterThanOrEqualTo(SEEDS * 99 / 100);
        assertThat(shortest).isGreaterThanOrEqualTo(SEEDS * 98 / 100);
    }

    @Test
    void twelveStopsAreCertifiedAndTheCertificateReplays() throws Exception {
        for (int seed = 0; seed < SEEDS / 10; seed++) {
            Problem problem = new RandomFleet(seed, 12).problem;
            Result result = Fixtures.solver().solve(problem);
            assertThat(result.warnings()).as("seed %d", seed).isEmpty();
            assertThat(result.proof()).as("seed %d", seed).isEqualTo(Proof.CERTIFIED);
            long cost = result.objective() == null
                    ? ProblemData.UNLIMITED
                    : Scorer.score(problem, result.plan()).cost();
            assertThat(Replay.bound(problem.data(), result.certificate(), cost, () -> true))
                    .isGreaterThanOrEqualTo(cost);
        }
    }

    @Test
    void aStopIsCalledUnreachableOnlyIfNoRouteServesIt() {
        int unreachable = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomFleet fleet = new RandomFleet(seed, 3, Objective.PRIZE);
            for (Omission omission : Omissions.of(fleet.problem, Plan.of())) {
                int stop = fleet.problem.number(omission.id());
                int other = stop % 3 + 1;
                int third = other % 3 + 1;
                int[][] routes = {
                    {stop},
                    {stop, other},
                    {other, stop},
                    {stop, third},
                    {third, stop},
                    {other, stop, third},
                    {third, stop, other}
                };
                for (int vehicle = 0; vehicle < fleet.problem.vehicles() && omission.unreachable(); vehicle++) {
                    for (int[] route : routes) {
                        assertThat(fleet.cost(vehicle, route))
                                .as("seed %d", seed)
                                .isEqualTo(ProblemData.UNLIMITED);
                    }
                    unreachable++;
                }
            }
        }
        assertThat(unreachable).isGreaterThan(SEEDS / 20);
    }

    @ParameterizedTest
    @EnumSource(names = {"PRIZE", "MAKESPAN", "SLACK", "LATENCY", "DURATION"})
    void withLikeVehiclesTooTheShortestOfTheBestPlansIsMostlyReturned(Objective objective) {
        int shortest = 0;
        for (int seed = 0; seed < 40; seed++) {
            Problem problem = RandomProblems.any(seed, 5, objective);
            long[] best = {ProblemData.UNLIMITED, 0};
            BruteForce.forEachPlan(problem, plan -> {
                Score score = Scorer.score(problem, plan);
                if (score.feasible() && Arrays.compare(new long[] {score.cost(), score.travel()}, best) < 0) {
                    best[0] = score.cost();
                    best[1] = score.travel();
                }
            });
            Result result = Fixtures.solver().threads(1).iterations(200).solve(problem);
            shortest += Scorer.score(problem, result.plan()).travel() == best[1] ? 1 : 0;
        }
        assertThat(shortest).isGreaterThanOrEqualTo(39);
    }
}
