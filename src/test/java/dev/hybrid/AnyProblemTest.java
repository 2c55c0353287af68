package dev.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hybrid.generate.FleetGenerator;
import dev.hybrid.generate.InstanceGenerator;
import dev.hybrid.io.Problems;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.result.EngineReport;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every objective under every mix of constraints, against brute force. */
class AnyProblemTest {
    private static void assertSolved(Result result, BigDecimal optimum, int seed) {
        assertThat(result.warnings()).as("seed %d", seed).isEmpty();
        assertThat(result.objective()).as("seed %d", seed).isEqualTo(optimum);
        assertThat(result.status()).as("seed %d", seed).isEqualTo(optimum == null ? Status.INFEASIBLE : Status.OPTIMAL);
    }

    @Test
    void theDefaultSolveCertifiesWhatBruteForceFinds() {
        int infeasible = 0;
        for (int seed = 0; seed < 360; seed++) {
            Problem problem = RandomProblems.any(seed, 1 + seed / 6 % 6);
            Result result = Fixtures.solver().solve(problem);
            assertSolved(result, BruteForce.value(problem), seed);
            assertThat(result.proof()).isEqualTo(Proof.CERTIFIED);
            infeasible += result.objective() == null ? 1 : 0;
        }
        assertThat(infeasible).isBetween(20, 180);
    }

    @Test
    void theSearchAloneFindsWhatBruteForceDoes() {
        for (int seed = 0; seed < 180; seed++) {
            Problem problem = RandomProblems.any(seed, 1 + seed / 6 % 6);
            Result result = Fixtures.solver()
                    .exact(Exact.NONE)
                    .threads(1)
                    .iterations(3_000)
                    .solve(problem);
            assertThat(result.warnings()).isEmpty();
            assertThat(result.objective()).as("seed %d", seed).isEqualTo(BruteForce.value(problem));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CP_SAT", "SCIP", "OJALGO"})
    void theLayeredModelSolvesFleetsWholeAndReduced(Exact exact) {
        for (int seed = 0; seed < 16; seed++) {
            Problem problem = RandomProblems.withEnd(new Random(seed * 977L), 3 + seed % 4, stop -> stop)
                    .vehicles(2 + seed % 2)
                    .build();
            ModelKind model = seed / 2 % 2 == 0 ? ModelKind.LAYERED : ModelKind.AUTO;
            Result result =
                    Fixtures.solver().exact(exact).model(model).inProcess(true).solve(problem);
            assertSolved(result, BruteForce.value(problem), seed);
            assertThat(result.engines()).extracting(EngineReport::name).contains(exact + ":layered");
        }
    }

    @ParameterizedTest
    @CsvSource({"VNS_TS,LATENCY", "MS_ILS,PRIZE"})
    void aPublishedMethodPostsOnlyFeasiblePlansAndMostlyTheBest(Heuristic heuristic, Objective objective) {
        int fitting = 0;
        int best = 0;
        for (int seed = 0; seed < 120; seed++) {
            Problem problem = RandomProblems.any(seed, 1 + seed % 6, objective);
            try {
                Result result = Fixtures.solver()
                        .heuristic(heuristic)
                        .exact(Exact.NONE)
                        .threads(1)
                        .iterations(2)
                        .solve(problem);
                assertThat(result.warnings()).as("seed %d", seed).isEmpty();
                fitting++;
                best += Objects.equals(result.objective(), BruteForce.value(problem)) ? 1 : 0;
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("Use one of: auto");
            }
        }
        assertThat(fitting).isGreaterThan(25);
        assertThat(best).isGreaterThanOrEqualTo(fitting * 8 / 10);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "scheme=grasp",
                "scheme=gvns",
                "scheme=g+g-a",
                "rcl=3",
                "descent=rvnd",
                "neighbourhoods=3-point+or-opt5+2-point"
            })
    void eachSchemeOfMsGvnsSolvesASmallProblem(String setting) {
        Problem problem = Fixtures.uniform(7, 3);
        Solver solver =
                Fixtures.solver().heuristic(Heuristic.MS_GVNS).exact(Exact.NONE).iterations(30);
        assertThat(solver.parameter(setting.split("=")[0], setting.split("=")[1])
                        .solve(problem)
                        .objective())
                .isEqualTo(BruteForce.value(problem));
        assertThatThrownBy(() -> solver.parameter("shake", "4").solve(problem)).hasMessageContaining("It has: scheme");
    }

    private static ProblemBuilder market() {
        return Problem.builder()
                .objective(Objective.PRIZE)
                .add(Stop.of("depot").at(0, 0).window(0, 100));
    }

    @Test
    void eachStopLeftOutHasItsReason() {
        Result result = Fixtures.solver()
                .solve(market().capacity(5)
                        .add(Stop.of("rich").at(1, 0).prize(9).demand(4))
                        .add(Stop.of("poor").at(2, 0).prize(1).demand(4))
                        .add(Stop.of("far").at(60, 0).prize(50))
                        .build());
        assertThat(result.unvisited())
                .extracting(omission -> omission.id() + " " + omission.unreachable() + " " + omission.constraint())
                .containsExactly("poor false capacity", "far true windows");
    }

    @Test
    void withNothingInReachTheEmptyPlanIsOptimalAndRequiredStopsCanConflict() {
        assertSolved(
                Fixtures.solver()
                        .solve(market().add(Stop.of("far").at(60, 0).prize(5)).build()),
                BigDecimal.ZERO,
                0);
        Result result = Fixtures.solver()
                .solve(market().add(Stop.of("east").at(30, 0).required(true))
                        .add(Stop.of("west").at(-30, 0).required(true))
                        .add(Stop.of("near").at(1, 1).prize(1))
                        .build());
        assertSolved(result, null, 0);
        assertThat(result.conflict()).containsExactly("east", "west");
    }

    @Test
    void aFleetThatIsPlainlyTooSmallIsToldSo() {
        InstanceGenerator generator =
                new InstanceGenerator(InstanceGenerator.Layout.UNIFORM, 60, 1, 1, 0, new FleetGenerator(6, 9, 0, 0));
        Result result = Fixtures.solver()
                .solve(Problems.parse(generator.text()).vehicles(3).build());
        assertThat(result.reason()).contains("--vehicles 6");
    }
}
