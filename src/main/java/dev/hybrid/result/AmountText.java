package dev.hybrid.result;

import dev.hybrid.problem.Internal;
import dev.hybrid.problem.Measure;
import dev.hybrid.problem.Problem;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Loads and distances as people read them. */
@Internal
public final class AmountText {
    private AmountText() {}

    /** A plain number where there is one dimension, and else as in "300 kg, 1.5 m3". */
    public static String load(Problem problem, List<BigDecimal> loads) {
        return IntStream.range(0, loads.size())
                .mapToObj(at -> loads.get(at).toPlainString()
                        + (loads.size() > 1 ? " " + problem.dimensions().get(at) : ""))
                .collect(Collectors.joining(", "));
    }

    /** The heading of a column with the loads of this dimension. */
    public static String loadHeading(Problem problem, int dimension) {
        return problem.dimensions().size() > 1 ? "load " + problem.dimensions().get(dimension) : "load";
    }

    /** To two decimals, with its unit if that is known; empty for none. */
    public static String distance(Problem problem, @Nullable BigDecimal distance) {
        Measure unit = problem.presentation().distance();
        return distance == null
                ? ""
                : distance.setScale(2, RoundingMode.HALF_UP)
                                .stripTrailingZeros()
                                .toPlainString()
                        + (unit == null ? "" : " " + unit);
    }
}
