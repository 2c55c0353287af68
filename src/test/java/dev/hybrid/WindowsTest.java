package dev.hybrid;

import static dev.hybrid.Fixtures.solver;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.generate.InstanceGenerator;
import dev.hybrid.io.Problems;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import dev.hybrid.result.WorstCase;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WindowsTest {
    @ParameterizedTest
    @EnumSource(names = {"LATENCY", "COST", "MAKESPAN", "DURATION", "SLACK"})
    void eachSearchFindsWhatBruteForceDoes(Objective objective) {
        int searched = 0;
        for (int seed = 0; seed < 60; seed++) {
            Problem problem = RandomProblems.windows(seed, 1 + seed % 6, objective);
            BigDecimal optimum = BruteForce.value(problem);
            for (Heuristic heuristic : new Heuristic[] {Heuristic.AUTO, Heuristic.GVNS_S, Heuristic.GVNS_Q}) {
                Solver solver = solver().heuristic(heuristic).exact(Exact.NONE).threads(4);
                try {
                    Result result = solver.iterations(heuristic == Heuristic.AUTO ? 400 : 6)
                            .solve(problem);
                    assertThat(result.warnings()).isEmpty();
                    assertThat(result.objective())
                            .as("%s, seed %d", heuristic, seed)
                            .isEqualTo(optimum);
                    assertThat(result.status()).isEqualTo(optimum == null ? Status.UNKNOWN : Status.FEASIBLE);
                    searched++;
                } catch (InputException e) {
                    assertThat(e).hasMessageContaining("Use one of: auto");
                }
            }
        }
        assertThat(searched).isGreaterThanOrEqualTo(objective == Objective.LATENCY ? 60 : 120);
    }

    private static ProblemBuilder day(long seed, double factor) {
        Random random = new Random(seed);
        ProblemBuilder builder = Problem.builder().objective(Objective.COST);
        double[][] times = new double[8][];
        Arrays.setAll(
                times,
                row -> random.ints(8, 1, 8)
                        .mapToDouble(time -> 4 * time * (1 + factor))
                        .toArray());
        for (int stop = 0; stop < 8; stop++) {
            int open = stop == 0 ? 0 : random.nextInt(100);
            builder.add(Stop.of("s" + stop).window(open, stop == 0 ? 300 : open + 40 + random.nextInt(40)));
        }
        return builder.matrix(times);
    }

    @Test
    void noDelayBudgetIsTheNominalProblemAndAnUnlimitedOneHasThePlansOfPeakTimes() {
        for (int seed = 0; seed < 15; seed++) {
            BigDecimal nominal = solver().solve(day(seed, 0).build()).objective();
            BigDecimal peak = solver().solve(day(seed, 0.25).build()).objective();
            assertThat(solver().solve(day(seed, 0)
                                    .delayFactor(0.25)
                                    .delayBudget(0)
                                    .build())
                            .objective())
                    .isEqualTo(nominal);
            Result robust = solver().solve(day(seed, 0)
                    .delayFactor(0.25)
                    .delayBudget(Double.POSITIVE_INFINITY)
                    .build());
            assertThat(robust.objective() == null ? null : robust.objective().doubleValue() * 1.25)
                    .isEqualTo(peak == null ? null : peak.doubleValue());
        }
    }

    @Test
    void theResultNamesTheWorstCase() {
        Problem problem = Problem.builder()
                .add(Stop.of("depot").at(0, 0))
                .add(Stop.of("a").at(10, 0).window(20, 50))
                .add(Stop.of("b").at(30, 0).window(0, 47))
                .open(true)
                .delayFactor(0.5)
                .delayBudget(6)
                .build();
        WorstCase worst = solver().solve(problem).schedule().get(0).worstCase();
        assertThat(worst.stop() + " " + worst.arrival() + " " + worst.slack()).isEqualTo("b 46 1");
        assertThat(worst.delays()).containsExactly(new WorstCase.Delay("a", "b", BigDecimal.valueOf(6)));
    }

    @Test
    void aConflictInALargeProblemIsSmallAndExplained() {
        InstanceGenerator generator = new InstanceGenerator(InstanceGenerator.Layout.UNIFORM, 150, 1, 1, 200);
        Problem problem = Problems.parse(generator.text())
                .add(Stop.of("east").at(100, 50).window(500, 510))
                .add(Stop.of("west").at(0, 50).window(505, 520))
                .build();
        Result result = solver().solve(problem);
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.proof()).isEqualTo(Proof.CERTIFIED);
        assertThat(result.conflict()).hasSizeBetween(2, 4).containsAnyOf("east", "west");
        assertThat(result.reason()).contains("cannot");
    }

    @Test
    void aLargeGeneratedInstanceGetsAPlan() {
        Problem problem = Problems.parse(
                        new InstanceGenerator(InstanceGenerator.Layout.UNIFORM, 2000, 1, 1, 100).text())
                .build();
        Result result =
                solver().exact(Exact.NONE).target(new BigDecimal("1e12")).solve(problem);
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    }
}
