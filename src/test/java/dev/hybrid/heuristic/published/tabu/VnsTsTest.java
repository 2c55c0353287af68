package dev.hybrid.heuristic.published.tabu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.BruteForce;
import dev.hybrid.Exact;
import dev.hybrid.Fixtures;
import dev.hybrid.Heuristic;
import dev.hybrid.Solver;
import dev.hybrid.heuristic.published.Parameters;
import dev.hybrid.heuristic.published.tabu.Neighbourhoods.Kind;
import dev.hybrid.io.Problems;
import dev.hybrid.problem.Problem;
import java.math.BigDecimal;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VnsTsTest {
    /** The sum of Aver.Sol over R1 to R10 in the paper's Table 15. */
    private static final BigDecimal PUBLISHED_SUM = BigDecimal.valueOf(124_212);

    private static Solver oneRun() {
        return Fixtures.solver()
                .heuristic(Heuristic.VNS_TS)
                .exact(Exact.NONE)
                .threads(1)
                .iterations(1);
    }

    @Test
    void oneRunIsAsGoodAsThePapersMeanOnFiftyCustomers() {
        BigDecimal sum = BigDecimal.ZERO;
        for (int file = 1; file <= 10; file++) {
            Problem problem = Problems.read(Fixtures.benchmark("trp/TRP-S50-R" + file + ".trp"))
                    .build();
            sum = sum.add(oneRun().solve(problem).objective());
        }
        assertThat(sum).isLessThanOrEqualTo(PUBLISHED_SUM);
    }

    @Test
    void theNeighbourhoodsAreTheSevenOfTheExperimentsUnlessKIsGiven() {
        assertThat(VnsTs.Tuning.of(new Parameters(Map.of())).neighbourhoods())
                .containsExactly(
                        Kind.SWAP_ADJACENT,
                        Kind.REMOVE_INSERT,
                        Kind.SWAP,
                        Kind.TWO_OPT,
                        Kind.OR,
                        Kind.SWAP_ROUTES,
                        Kind.INSERT_ROUTES);
        assertThat(VnsTs.Tuning.of(new Parameters(Map.of("k", "5"))).neighbourhoods())
                .containsExactly(Kind.values());
    }

    @ParameterizedTest
    @CsvSource({"pos,2", "slt,1", "l,1", "nl,80", "st,0", "tenure,30", "k,3", "shake,relocate"})
    void eachParameterSolvesASmallProblem(String name, String value) {
        Problem problem = Fixtures.uniform(7, 3);
        assertThat(oneRun().parameter(name, value).solve(problem).objective()).isEqualTo(BruteForce.value(problem));
    }
}
