package dev.hybrid.heuristic.published.windows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hybrid.Exact;
import dev.hybrid.Fixtures;
import dev.hybrid.Heuristic;
import dev.hybrid.Solver;
import dev.hybrid.io.Problems;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Stop;
import dev.hybrid.result.EngineReport;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class GvnsTest {
    private static Solver solver(Heuristic heuristic, int runs) {
        return Fixtures.solver()
                .threads(1)
                .exact(Exact.NONE)
                .heuristic(heuristic)
                .iterations(runs);
    }

    /** In Table 4 the best of 15 runs is the best known value of each file, and this is their mean. */
    @ParameterizedTest
    @EnumSource(names = {"GVNS_S", "GVNS_Q"})
    void fifteenRunsGiveThePublishedMeanOnPesant(Heuristic heuristic) throws IOException {
        try (Stream<Path> files = Files.list(Fixtures.benchmark("tsptw/Pesant"))) {
            double[] values = files.map(file ->
                            Problems.read(file).objective(Objective.COST).build())
                    .mapToDouble(problem ->
                            solver(heuristic, 15).solve(problem).objective().doubleValue())
                    .toArray();
            assertThat(values).hasSize(27);
            assertThat(Arrays.stream(values).average().orElseThrow()).isCloseTo(623.7, within(0.05));
        }
    }

    @Test
    void oneRunFindsAPlanForFourHundredNarrowWindows() {
        Problem problem = Problems.read(Fixtures.benchmark("tsptw/DaSilva/n400w100.001.txt"))
                .objective(Objective.MAKESPAN)
                .build();
        assertThat(solver(Heuristic.GVNS_S, 1).solve(problem).status()).isEqualTo(Status.FEASIBLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.2", "1", "0.5"})
    void aRunThatFindsNoPlanEnds(String factor) {
        Problem problem = Problem.builder()
                .objective(Objective.COST)
                .add(Stop.of("depot").at(0, 0))
                .add(Stop.of("east").at(10, 0).window(0, 10))
                .add(Stop.of("west").at(-10, 0).window(0, 10))
                .build();
        Result result =
                solver(Heuristic.GVNS_S, 2).parameter("price-factor", factor).solve(problem);
        assertThat(result.objective()).isNull();
        assertThat(result.engines().get(0).outcome()).isEqualTo(EngineReport.Outcome.FINISHED);
    }

    @Test
    void repetitionsCarryTheSameRunFurther() {
        Problem problem = Problems.read(Fixtures.benchmark("tsptw/Potvin/rc_208.3.txt"))
                .objective(Objective.COST)
                .build();
        int gains = 0;
        for (int seed = 1; seed <= 8; seed++) {
            Solver solver = solver(Heuristic.GVNS_S, 1).seed(seed);
            BigDecimal once = solver.solve(problem).objective();
            BigDecimal repeated =
                    solver.parameter("repetitions", "10").solve(problem).objective();
            assertThat(repeated).isLessThanOrEqualTo(once);
            gains += once.compareTo(repeated);
        }
        assertThat(gains).isPositive();
    }
}
