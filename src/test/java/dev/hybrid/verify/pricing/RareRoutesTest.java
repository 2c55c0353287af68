package dev.hybrid.verify.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.Fixtures;
import dev.hybrid.exact.dp.MemoryLimit;
import dev.hybrid.exact.pricing.BranchCutAndPrice;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.Vehicle;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Problems that the random ones do not reach, on which the engine and its checker must agree on the true optimum. */
class RareRoutesTest {
    private static Result solve(Problem problem) {
        return Fixtures.run(problem, new BranchCutAndPrice(problem.data(), Engine.Role.NAMED, MemoryLimit.standard()));
    }

    @Test
    void aShortRouteMayLeaveLateForAnEndThatOpensLate() {
        Result result = solve(Problem.builder()
                .objective(Objective.DURATION)
                .vehicles(2)
                .maxLength(20)
                .add(Stop.of("depot").at(0, 0))
                .add(Stop.of("a").at(3, 0))
                .add(Stop.of("b").at(6, 0))
                .add(Stop.of("yard").at(10, 0).window(100, 200))
                .end("yard")
                .build());
        assertThat(result.warnings()).isEmpty();
        assertThat(result.proof()).isEqualTo(Proof.CERTIFIED);
        assertThat(result.objective()).isEqualByComparingTo("10");
    }

    @Test
    void moreBreaksThanCanBeListedLeaveATrueBound() {
        Vehicle van = Vehicle.of("van");
        for (int day = 0; day < 40; day++) {
            van = van.addCompulsoryBreak(new double[][] {{10 * day, 10 * day + 5}}, 1, null);
        }
        Result result = solve(Problem.builder()
                .objective(Objective.COST)
                .add(Stop.of("depot").at(0, 0))
                .add(Stop.of("a").at(3, 0))
                .add(Stop.of("b").at(6, 0))
                .fleet(List.of(van))
                .build());
        assertThat(result.warnings()).isEmpty();
        assertThat(result.bound()).isEqualByComparingTo("12");
    }
}
