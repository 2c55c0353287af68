package dev.hybrid.heuristic.published.prize;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.Exact;
import dev.hybrid.Fixtures;
import dev.hybrid.Heuristic;
import dev.hybrid.io.Problems;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Rounding;
import java.math.BigDecimal;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class MsIlsTest {
    /** Of rc101 to rc108 with one vehicle, by Righini and Salani. */
    private static final int[] OPTIMA = {219, 266, 266, 301, 244, 252, 277, 298};

    /** The arpe of that row in the paper's Table 3. */
    private static final double PUBLISHED_PERCENT = 0.02;

    @Test
    void oneRunIsAsGoodAsThePapersMeanOnRc100() {
        double percent = 0;
        for (int file = 0; file < OPTIMA.length; file++) {
            Problem problem = Problems.read(Fixtures.benchmark("toptw/solomon/rc10" + (file + 1) + ".txt"))
                    .objective(Objective.PRIZE)
                    .vehicles(1)
                    .rounding(Rounding.FLOOR1)
                    .build();
            // The target only cuts short a run that could not improve.
            BigDecimal prize = Fixtures.solver()
                    .heuristic(Heuristic.MS_ILS)
                    .exact(Exact.NONE)
                    .threads(1)
                    .iterations(1)
                    .target(BigDecimal.valueOf(OPTIMA[file]))
                    .solve(problem)
                    .objective();
            percent += 100 * (1 - Objects.requireNonNull(prize).doubleValue() / OPTIMA[file]) / OPTIMA.length;
        }
        assertThat(percent).isBetween(0.0, PUBLISHED_PERCENT);
    }
}
