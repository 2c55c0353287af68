package dev.hybrid.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.Fixtures;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import org.junit.jupiter.api.Test;

class ContenderTest {
    @Test
    void aSolverIsTimedWithoutTheStepThatCertifies() {
        Result result = Contender.parse("cp-sat:fi+", Contender.Start.COLD)
                .solver()
                .budget(Fixtures.AMPLE)
                .inProcess(true)
                .solve(Fixtures.uniform(7, 1));
        assertThat(result.proof()).isEqualTo(Proof.CLAIMED);
    }
}
