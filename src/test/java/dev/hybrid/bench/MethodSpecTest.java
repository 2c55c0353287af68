package dev.hybrid.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.Fixtures;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import org.junit.jupiter.api.Test;

class MethodSpecTest {
    @Test
    void aSolverIsTimedWithoutTheStepThatCertifies() {
        Result result = MethodSpec.parse("cp-sat:fi+", MethodSpec.Start.COLD)
                .solver()
                .budget(Fixtures.AMPLE)
                .inProcess(true)
                .solve(Fixtures.uniform(7, 1));
        assertThat(result.proof()).isEqualTo(Proof.CLAIMED);
    }
}
