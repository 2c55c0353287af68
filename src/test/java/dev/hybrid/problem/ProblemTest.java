package dev.hybrid.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hybrid.model.ProblemData;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemTest {
    private static ProblemBuilder triangle() {
        return Problem.builder()
                .add(Stop.of("a").at(0, 0))
                .add(Stop.of("b").at(3, 4))
                .add(Stop.of("c").at(2, 2));
    }

    @ParameterizedTest
    @CsvSource({"NEAREST,3", "FLOOR,2", "FLOOR1,2.8", "FLOOR2,2.82", "CEIL,3", "NONE,2.828427"})
    void roundsAsAsked(Rounding rounding, String expected) {
        Problem problem = triangle().rounding(rounding).build();
        assertThat(problem.timeUnit().format(problem.data().travel(0, 2))).isEqualTo(expected);
    }

    @Test
    void decimalsAreExactAndTheDiagonalIsIgnored() {
        Problem problem = triangle()
                .matrix(new double[][] {{-1, 0.1, 0.29}, {1.005, 9e99, 2}, {3, 4, 5}})
                .build();
        assertThat(problem.timeUnit().perUnit()).isEqualTo(1000);
        assertThat(new long[] {
                    problem.data().travel(0, 1),
                    problem.data().travel(0, 2),
                    problem.data().travel(1, 0),
                    problem.data().travel(1, 1)
                })
                .containsExactly(100, 290, 1005, 0);
    }

    @Test
    void depotAndEndAreNoCustomers() {
        Problem problem = triangle().depot("b").end("a").build();
        assertThat(problem.customers()).isEqualTo(1);
        assertThat(new String[] {problem.id(0), problem.id(1), problem.id(2)}).containsExactly("b", "c", "a");
    }

    @Test
    void anOpenRouteEndsForFree() {
        Problem problem = triangle().open(true).build();
        assertThat(problem.data().travel(1, problem.data().end())).isZero();
    }

    @Test
    void refusesWhatCouldOverflow() {
        assertThatThrownBy(
                        () -> triangle().add(Stop.of("far").at(1e300, -1e308)).build())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("overflow");
        assertThatThrownBy(() ->
                        triangle().add(Stop.of("heavy").at(1e6, 0).weight(1e9)).build())
                .hasMessageContaining("overflow");
    }

    @Test
    void refusesInconsistentInput() {
        assertThatThrownBy(() -> triangle().add(Stop.of("a").at(1, 1)).build()).hasMessageContaining("twice");
        assertThatThrownBy(() -> triangle().depot("z").build()).hasMessageContaining("not among the stops");
        assertThatThrownBy(() -> triangle().matrix(new double[2][2]).build()).hasMessageContaining("3 rows");
        assertThatThrownBy(() -> triangle().open(true).end("b").build()).hasMessageContaining("--open or --end");
        assertThatThrownBy(() -> Stop.of("x").window(9, 8)).hasMessageContaining("before it opens");
    }

    @Test
    void theDigestFollowsTheDataAndNotTheName() {
        String digest = triangle().build().digest();
        assertThat(triangle().name("other").build().digest()).isEqualTo(digest);
        assertThat(triangle().rounding(Rounding.FLOOR).build().digest()).isNotEqualTo(digest);
        assertThat(triangle().countReturn(true).build().digest()).isNotEqualTo(digest);
    }

    @Test
    void valuesOfAnySizeBecomeCosts() {
        Problem problem = triangle().rounding(Rounding.FLOOR1).build();
        assertThat(problem.cost(new BigDecimal("1.29"), RoundingMode.FLOOR)).isEqualTo(12);
        assertThat(problem.cost(new BigDecimal("1e999999999"), RoundingMode.FLOOR))
                .isEqualTo(ProblemData.UNLIMITED);
        assertThat(problem.cost(new BigDecimal("1e-999999999"), RoundingMode.CEILING))
                .isEqualTo(1);
    }
}
