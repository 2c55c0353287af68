package dev.hybrid.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.io.Problems;
import dev.hybrid.problem.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InstanceGeneratorTest {
    @ParameterizedTest
    @EnumSource(InstanceGenerator.Layout.class)
    void aSeedFixesTheInstance(InstanceGenerator.Layout layout) {
        Problem problem = Problems.parse(new InstanceGenerator(layout, 30, 5, 4, 0).text())
                .build();
        assertThat(problem.customers()).isEqualTo(30);
        assertThat(problem.data().network().isSymmetric()).isEqualTo(layout != InstanceGenerator.Layout.ASYMMETRIC);
        assertThat(Problems.parse(new InstanceGenerator(layout, 30, 5, 4, 0).text())
                        .build()
                        .digest())
                .isEqualTo(problem.digest());
        assertThat(Problems.parse(new InstanceGenerator(layout, 30, 6, 4, 0).text())
                        .build()
                        .digest())
                .isNotEqualTo(problem.digest());
    }
}
