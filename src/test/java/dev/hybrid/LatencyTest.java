package dev.hybrid;

import static dev.hybrid.Fixtures.solver;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.io.Problems;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.EngineReport;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LatencyTest {
    @ParameterizedTest
    @CsvSource({"AUTO,1500", "MS_GVNS,30", "GILS_RVND,30"})
    void eachSearchFindsWhatBruteForceDoes(Heuristic heuristic, int iterations) {
        for (int seed = 0; seed < 60; seed++) {
            Problem problem = RandomProblems.latency(seed, seed % 8);
            Result result = solver().threads(1)
                    .heuristic(heuristic)
                    .exact(Exact.NONE)
                    .iterations(iterations)
                    .solve(problem);
            assertThat(result.objective()).as("seed %d", seed).isEqualTo(problem.value(BruteForce.optimum(problem)));
            assertThat(result.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"AUTO,300,500", "AUTO,60,3000", "MS_GVNS,40,1", "GILS_RVND,40,2"})
    void aSeededRunRepeatsExactly(Heuristic heuristic, int customers, int iterations) {
        Problem problem = Fixtures.uniform(customers, 3);
        Solver solver =
                solver().threads(1).heuristic(heuristic).iterations(iterations).seed(9);
        Result first = solver.solve(problem);
        Result second = solver.solve(problem);
        assertThat(second.routes()).isEqualTo(first.routes());
        assertThat(second.bound()).isEqualTo(first.bound());
        assertThat(second.trace())
                .extracting("objective")
                .isEqualTo(first.trace().stream().map(p -> p.objective()).toList());
    }

    @Test
    void lanesThatShareOneTourKeepItWhole() {
        Result result = solver().threads(4).exact(Exact.NONE).iterations(1000).solve(Fixtures.uniform(2500, 1));
        assertThat(result.warnings()).isEmpty();
        assertThat(result.engines().get(0).improvements()).isGreaterThan(10);
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "MS_GVNS", "GILS_RVND"})
    void aTargetEndsTheSolve(Heuristic heuristic) {
        Problem problem = Fixtures.uniform(80, 1);
        BigDecimal target = solver().threads(1).iterations(5).solve(problem).objective();
        Result result =
                solver().heuristic(heuristic).exact(Exact.NONE).target(target).solve(problem);
        assertThat(result.objective()).isLessThanOrEqualTo(target);
        assertThat(result.engines().get(0).outcome()).isEqualTo(EngineReport.Outcome.STOPPED);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void theSmallestProblemsSolveWithEveryEngine(int customers) {
        Problem problem = RandomProblems.latency(customers, customers);
        for (Exact exact : new Exact[] {Exact.AUTO, Exact.CP_SAT, Exact.SCIP, Exact.OJALGO}) {
            Result result = solver().exact(exact)
                    .model(exact == Exact.SCIP ? ModelKind.NS : ModelKind.AUTO)
                    .solve(problem);
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(result.objective()).isEqualTo(problem.value(BruteForce.optimum(problem)));
            assertThat(result.warnings()).isEmpty();
        }
    }

    @Test
    void twoSolversCrossCheckEachOther() {
        Result result = solver().exact(Exact.CP_SAT, Exact.SCIP)
                .model(ModelKind.FI_PLUS)
                .certify(false)
                .solve(Fixtures.uniform(7, 1));
        assertThat(result.proof()).isEqualTo(Proof.CROSS_CHECKED);
        assertThat(result.proven().engines()).containsExactlyInAnyOrder("cp-sat:fi+", "scip:fi+");
        assertThat(result.found().seconds()).isLessThanOrEqualTo(result.proven().seconds());
    }

    @Test
    void aHopelessModelIsLeftOutAndTheSearchGoesOn() {
        Result result = solver().exact(Exact.SCIP)
                .model(ModelKind.LAYERED)
                .iterations(50)
                .solve(Fixtures.uniform(900, 1));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.warnings()).singleElement().asString().contains("past the limit");
    }

    @ParameterizedTest
    @CsvSource({"trp/TRP-S50-R1.trp,false,12198", "tsplib/att48.tsp,true,209320", "tsplib/gr96.tsp,true,2097170"})
    void reachesPublishedOptima(String file, boolean closed, BigDecimal optimum) {
        Problem problem =
                Problems.read(Fixtures.benchmark(file)).countReturn(closed).build();
        assertThat(solver().exact(Exact.NONE).target(optimum).solve(problem).objective())
                .isEqualTo(optimum);
    }
}
