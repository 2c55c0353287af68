package dev.hybrid.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Stop;
import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainVerdictTest {
    @ParameterizedTest
    @CsvSource({
        "COST,1800,100,may cost up to 18 times as much as the best",
        "COST,150,100,may cost up to 50% more than the best",
        "COST,100001,100000,up to 0.1% more",
        "COST,5,0,more is not proven",
        "PRIZE,100,125,the best may be worth up to 25% more than this one",
        "PRIZE,-3,125,more is not proven"
    })
    void theGapCannotFlatter(Objective objective, BigDecimal value, BigDecimal bound, String words) {
        Problem problem = Problem.builder()
                .add(Stop.of("D").at(0, 0))
                .add(Stop.of("A").at(3, 4).prize(1))
                .objective(objective)
                .build();
        assertThat(PlainVerdict.gap(problem, value, bound)).contains(words);
    }
}
