package dev.hybrid.heuristic.published.latency;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.Exact;
import dev.hybrid.Fixtures;
import dev.hybrid.Heuristic;
import dev.hybrid.Solver;
import dev.hybrid.heuristic.NearestNeighbourPlan;
import dev.hybrid.io.Problems;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.result.Result;
import dev.hybrid.verify.Scorer;
import java.math.BigDecimal;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PublishedLatencyTest {
    private static Solver solver(Heuristic heuristic) {
        return Fixtures.solver().threads(1).exact(Exact.NONE).heuristic(heuristic);
    }

    /** The first plan that is posted, since any plan meets this target. */
    private static BigDecimal first(Solver solver, Problem problem) {
        return solver.target(BigDecimal.TEN.pow(12))
                .solve(problem)
                .trace()
                .get(0)
                .objective();
    }

    /** In Mikula and Kulich's Table 9, every run of ten iterations ends at this value. */
    @ParameterizedTest
    @EnumSource(names = {"MS_GVNS", "GILS_RVND"})
    void tenIterationsGiveThePublishedValueOfSt70(Heuristic heuristic) {
        Problem problem = Problems.read(Fixtures.benchmark("tsplib/st70.tsp")).build();
        assertThat(solver(heuristic).iterations(10).solve(problem).objective()).isEqualByComparingTo("19710");
    }

    /** On a line from the depot, the listed order and the greedy tour are both optimal. */
    @ParameterizedTest
    @CsvSource({"GILS_RVND,alpha,1", "MS_GVNS,rcl,10"})
    void aRandomisedStartIsTheFirstPlan(Heuristic heuristic, String name, String value) {
        ProblemBuilder line = Problem.builder();
        for (int stop = 0; stop <= 200; stop++) {
            line.add(Stop.of("s" + stop).at(stop, 0));
        }
        assertThat(first(solver(heuristic).parameter(name, value), line.build()))
                .isGreaterThan(BigDecimal.valueOf(200 * 201 / 2));
    }

    @Test
    void msGvnsBeginsWithTheGreedyTour() {
        Problem problem = Fixtures.uniform(30, 1);
        long greedy =
                Scorer.score(problem, NearestNeighbourPlan.plan(problem.data())).cost();
        assertThat(first(solver(Heuristic.MS_GVNS), problem)).isEqualTo(problem.value(greedy));
    }

    @ParameterizedTest
    @CsvSource({"50,1", "10000,1"})
    void aBudgetThatEndsBeforeTheFirstStartStillGivesAPlan(int customers, int milliseconds) {
        Result result = solver(Heuristic.GILS_RVND)
                .budget(Duration.ofMillis(milliseconds))
                .solve(Fixtures.uniform(customers, 1));
        assertThat(result.objective()).isNotNull();
    }
}
