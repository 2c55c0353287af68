package dev.hybrid.problem;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.io.Problems;
import dev.hybrid.io.text.TextFile;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RoundedDistancesTest {
    @ParameterizedTest
    @CsvSource({
        "CEIL, 1.2, 2.2, 0, 1",
        "CEIL, 1.2, 1.2, 0, 0",
        "CEIL, 0, 100000000, 1, 100000001",
        "CEIL, 0, 1e-200, 0, 1",
        "FLOOR, 0.3, 2.3, 0, 2",
        "FLOOR, 0.30000000000000004, 2.3, 0, 1",
        "NEAREST, 0.8, 2.3, 0, 2",
        "FLOOR1, 0, 0.29999999999, 0, 0.2",
        "FLOOR2, 0, 0.29, 0, 0.29",
        "FLOOR2, 5400000.03, 5400000.1, 0, 0.07"
    })
    void aDistanceIsRoundedAsItsDecimalsDemand(Rounding rounding, double from, double to, double up, BigDecimal time) {
        Problem problem = Problem.builder()
                .rounding(rounding)
                .add(Stop.of("a").at(from, 0))
                .add(Stop.of("b").at(to, up))
                .build();
        assertThat(problem.timeUnit().value(problem.data().travel(0, 1))).isEqualByComparingTo(time);
    }

    @ParameterizedTest
    @CsvSource({"EUC_2D, 0.8, 2.3, 1", "CEIL_2D, 1.2, 2.2, 1", "FLOOR_2D, 0.3, 2.3, 2"})
    void onlyTsplibsNearestKeepsToDoubles(String type, String from, String to, int time) {
        String text = "DIMENSION : 2\nEDGE_WEIGHT_TYPE : " + type + "\nNODE_COORD_SECTION\n1 " + from + " 0\n2 " + to
                + " 0\nEOF\n";
        Problem problem = Problems.parse(new TextFile("pair.tsp", text)).build();
        assertThat(problem.data().travel(0, 1)).isEqualTo(time);
    }

    /** The pairs are the sides of a 3-4-5 triangle that ends on a boundary, or a last digit beside one. */
    @ParameterizedTest
    @EnumSource(value = Rounding.class, names = "NONE", mode = EnumSource.Mode.EXCLUDE)
    void pairsAtABoundaryAgreeWithLongArithmetic(Rounding rounding) {
        Random random = new Random(1);
        RoundingMode mode = rounding == Rounding.CEIL
                ? RoundingMode.CEILING
                : rounding == Rounding.NEAREST ? RoundingMode.HALF_UP : RoundingMode.FLOOR;
        for (int trial = 0; trial < 3000; trial++) {
            int places = random.nextInt(3, 10);
            long size = (long) Math.pow(10, random.nextInt(3, 15));
            BigDecimal scale = new BigDecimal(new String[] {"1", "1", "100", "0.1"}[random.nextInt(4)]);
            BigDecimal fifth = BigDecimal.valueOf(random.nextLong(1 + size / (long) Math.pow(10, places - 1)), 1);
            BigDecimal x = BigDecimal.valueOf(random.nextLong(-size, size), places);
            BigDecimal y = BigDecimal.valueOf(random.nextLong(-size, size), places);
            BigDecimal across =
                    fifth.multiply(BigDecimal.valueOf(3)).add(BigDecimal.valueOf(random.nextInt(-1, 2), places));
            BigDecimal up = fifth.multiply(BigDecimal.valueOf(4));
            double[] points = Stream.of(x, y, BigDecimal.ZERO, x.add(across), y.add(up), BigDecimal.ZERO)
                    .mapToDouble(BigDecimal::doubleValue)
                    .toArray();
            BigDecimal distance =
                    across.pow(2).add(up.pow(2)).sqrt(new MathContext(50)).multiply(scale);
            assertThat(new RoundedDistances(points, rounding, scale.doubleValue()).steps(0, 3))
                    .as("from %s, %s by %s, %s times %s", x, y, across, up, scale)
                    .isEqualTo(distance.setScale(rounding.decimals(), mode)
                            .unscaledValue()
                            .longValueExact());
        }
    }
}
