package dev.hybrid.generate;

import dev.hybrid.model.Feature;
import dev.hybrid.problem.EnumNames;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Makes a robust instance out of one with windows, in the two ways that Ye, Bartolini and Schneider describe. The file
 * holds everything, with the stops numbered from 0.
 *
 * @param factor the share of its time by which a leg may run late, or of the mean leg for independent delays
 * @param widened whether each window closes later by the budget, so that a plan without delays is one with them
 */
public record RobustGenerator(Problem problem, Kind kind, double budget, double factor, boolean widened, long seed) {
    /** How the most delay of a leg is chosen. */
    public enum Kind {
        /** In proportion to its time, like the paper's GDE-D. */
        PROPORTIONAL,
        /** At random, like its GDE-I, and on average as large as the proportional ones. */
        INDEPENDENT;

        @Override
        public String toString() {
            return EnumNames.of(this);
        }
    }

    public RobustGenerator {
        if (!problem.data().has(Feature.WINDOWS) || !(budget >= 0 && budget < 1e15 && factor > 0 && factor < 1e6)) {
            throw new InputException(
                    "A robust instance needs time windows, a delay budget of 0 or more and a factor above 0.");
        }
        Problem.requireWithinLimit(problem.data().end(), true);
    }

    public void write(Writer out) throws IOException {
        int size = problem.data().end();
        out.write("NAME : " + problem.name() + "-" + kind + "\nTYPE : TSPTW\nDIMENSION : " + size + "\n");
        out.write("DELAY_BUDGET : " + plain(budget) + "\n"
                + (kind == Kind.PROPORTIONAL ? "DELAY_FACTOR : " + plain(factor) + "\n" : ""));
        out.write("EDGE_WEIGHT_TYPE : EXPLICIT\nEDGE_WEIGHT_FORMAT : FULL_MATRIX\nEDGE_WEIGHT_SECTION\n");
        double total = 0;
        for (int from = 0; from < size; from++) {
            int tail = from;
            row(out, to -> problem.timeUnit().format(problem.data().travel(tail, to)));
            total += IntStream.range(0, size)
                    .mapToDouble(to -> problem.timeUnit()
                            .value(problem.data().travel(tail, to))
                            .doubleValue())
                    .sum();
        }
        out.write("TIME_WINDOW_SECTION\n");
        for (int stop = 0; stop < size; stop++) {
            long close = Math.min(
                    problem.data().close(stop == 0 ? size : stop),
                    problem.data().horizon());
            BigDecimal last =
                    problem.timeUnit().value(problem.origin() + close).add(BigDecimal.valueOf(widened ? budget : 0));
            out.write(stop + " "
                    + problem.timeUnit()
                            .format(problem.origin() + problem.data().open(stop)) + " "
                    + last.stripTrailingZeros().toPlainString() + "\n");
        }
        out.write("SERVICE_TIME_SECTION\n");
        for (int stop = 0; stop < size; stop++) {
            out.write(stop + " " + problem.timeUnit().format(problem.data().service(stop)) + "\n");
        }
        if (kind == Kind.INDEPENDENT) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L + size);
            double most = 2 * factor * total / size / Math.max(1, size - 1);
            out.write("DELAY_SECTION\n");
            for (int from = 0; from < size; from++) {
                row(out, to -> Long.toString(Math.round(most * random.nextDouble())));
            }
        }
        out.write("EOF\n");
    }

    private void row(Writer out, IntFunction<String> entry) throws IOException {
        out.write(IntStream.range(0, problem.data().end()).mapToObj(entry).collect(Collectors.joining(" ", "", "\n")));
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
