package dev.hybrid.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.problem.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratorTest {
    @ParameterizedTest
    @EnumSource(Generator.Layout.class)
    void aSeedFixesTheInstance(Generator.Layout layout) {
        Problem problem =
                Problems.parse(new Generator(layout, 30, 5, 4, 0).text()).build();
        assertThat(problem.customers()).isEqualTo(30);
        assertThat(problem.hasSymmetricLegs()).isEqualTo(layout != Generator.Layout.ASYMMETRIC);
        assertThat(Problems.parse(new Generator(layout, 30, 5, 4, 0).text())
                        .build()
                        .digest())
                .isEqualTo(problem.digest());
        assertThat(Problems.parse(new Generator(layout, 30, 6, 4, 0).text())
                        .build()
                        .digest())
                .isNotEqualTo(problem.digest());
    }
}
