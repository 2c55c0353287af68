package dev.hybrid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import org.junit.jupiter.api.Test;

/** Problems that the native solvers, with their standard settings, call infeasible. */
class LargeNumbersTest {
    private static Result alone(Exact exact, Problem problem) {
        return Hybrid.solver()
                .heuristic(Heuristic.NONE)
                .exact(exact)
                .threads(1)
                .budget(Fixtures.AMPLE)
                .solve(problem);
    }

    @Test
    void cpSatKeepsThePlansThatItsPresolveLoses() {
        Problem problem = Problem.builder()
                .add(Stop.of("depot").service(1543.052606))
                .add(Stop.of("a").service(1157.023274))
                .add(Stop.of("b").service(1316.185376).window(6130.262296, 7668.982802))
                .matrix(new double[][] {{0, 0, 0}, {0, 0, 493.993119}, {2095.21951, 0, 0}})
                .delays(new double[][] {
                    {0, 560.629554, 1526.612086}, {1510.264388, 0, 1814.534069}, {233.377111, 1400.173811, 0}
                })
                .delayBudget(2175.927798)
                .objective(Objective.DURATION)
                .build();
        Result result = alone(Exact.CP_SAT, problem);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isEqualTo(problem.value(BruteForce.optimum(problem)));
    }

    @Test
    void scipProvesNothingFromHugeRows() {
        ProblemBuilder builder = Problem.builder().maxLength(83000.000002);
        for (int stop = 0; stop < 7; stop++) {
            builder.add(Stop.of("s" + stop));
        }
        Problem problem = builder.matrix(new double[][] {
                    {13000, 3000, 27000.000001, 2000.000001, 4000, 0, 0},
                    {36000, 34000.000002, 4000.000001, 7000.000002, 11000.000001, 35000.000001, 11000.000002},
                    {17000.000002, 34000, 34000, 38000.000001, 26000.000002, 10000.000002, 23000},
                    {17000, 35000.000001, 16000.000001, 23000.000001, 37000.000002, 16000.000002, 20000.000001},
                    {20000.000002, 38000.000002, 11000, 25000.000001, 7000.000001, 13000.000001, 38000.000002},
                    {35000.000002, 13000.000002, 38000, 36000.000002, 27000.000001, 22000.000002, 18000.000002},
                    {15000, 36000, 30000.000001, 28000, 34000, 0, 39000.000001},
                })
                .build();
        Result result = alone(Exact.SCIP, problem);
        assertThat(result.status()).isNotEqualTo(Status.INFEASIBLE);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("too large for SCIP"));
    }
}
