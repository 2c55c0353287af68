package dev.hybrid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.generate.InstanceGenerator;
import dev.hybrid.io.Problems;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.result.EngineReport;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a named solver closes ends certified, whichever prover the problem has. */
class CertifyTest {
    private static Solver solver(Exact exact) {
        return Fixtures.solver().exact(exact).inProcess(true);
    }

    private static Result assertCertified(Solver solver, Problem problem) {
        Result result = solver.solve(problem);
        assertThat(result.warnings()).isEmpty();
        assertThat(result.proof()).as("%s", result.engines()).isEqualTo(Proof.CERTIFIED);
        assertThat(result.proven().engines()).doesNotContain("dp:certify");
        return result;
    }

    @ParameterizedTest
    @EnumSource(names = {"CP_SAT", "SCIP", "OJALGO"})
    void everySolverKeepsItsCredit(Exact exact) {
        Result result = assertCertified(solver(exact).model(ModelKind.LAYERED), Fixtures.uniform(6, 1));
        assertThat(result.proven().engines()).containsExactly(exact + ":layered");
    }

    @Test
    void tinyProblemsOfEveryKind() {
        for (int seed = 0; seed < 24; seed++) {
            Problem problem = RandomProblems.any(seed, 4);
            assertThat(assertCertified(solver(Exact.CP_SAT), problem).objective())
                    .isEqualTo(BruteForce.value(problem));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"COST", "SLACK"})
    void windows(Objective objective) {
        assertCertified(solver(Exact.CP_SAT), RandomProblems.windows(1, 10, objective));
    }

    @Test
    void aFleetWhoseModelTheSameProverHasReduced() {
        Problem problem = Problems.parse(new InstanceGenerator(InstanceGenerator.Layout.UNIFORM, 10, 1, 1, 0).text())
                .vehicles(2)
                .build();
        assertThat(assertCertified(solver(Exact.CP_SAT), problem).proven().engines())
                .containsExactly("dp", "cp-sat:layered");
    }

    @Test
    void noPlanComesWithTheStopsToBlame() {
        ProblemBuilder builder = Problem.builder()
                .add(Stop.of("depot").at(0, 0))
                .add(Stop.of("east").at(30, 0).window(0, 40))
                .add(Stop.of("west").at(-30, 0).window(0, 40));
        for (int stop = 1; stop <= 8; stop++) {
            builder.add(Stop.of("north " + stop).at(0, stop));
        }
        Result result = assertCertified(solver(Exact.CP_SAT), builder.build());
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.proven().engines()).containsExactly("cp-sat:circuit");
        assertThat(result.conflict()).containsExactly("east", "west");
    }

    @Test
    void theStepCanBeLeftOut() {
        Result result = solver(Exact.CP_SAT).certify(false).solve(Fixtures.uniform(7, 1));
        assertThat(result.proof()).isEqualTo(Proof.CLAIMED);
        assertThat(result.engines()).extracting(EngineReport::name).doesNotContain("dp:certify");
    }
}
