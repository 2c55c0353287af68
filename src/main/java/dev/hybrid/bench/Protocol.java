package dev.hybrid.bench;

import dev.hybrid.problem.InputException;
import dev.hybrid.report.NumberText;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What all runs in one folder have in common.
 *
 * @param target {@code optimum}, {@code best}, {@code best+N%} or a value; empty for none
 * @param iterations 0 for no limit
 * @param limits the seconds at which the report reads each run's trace
 * @param isolated whether general solvers run in a child process
 */
public record Protocol(
        double budget,
        int threads,
        String target,
        long iterations,
        List<Double> limits,
        boolean isolated,
        MethodSpec.Start start) {
    private static final Pattern BEST = Pattern.compile("best(?:\\+(\\d{1,3}(?:\\.\\d{1,6})?)%)?");

    public Protocol {
        if (!(budget > 0 && budget < 1e8)
                || limits.stream().anyMatch(limit -> !(limit > 0 && limit <= budget))
                || iterations < 0) {
            throw new InputException(
                    "The budget and the iterations must be more than 0, and each of the --limits within the budget.");
        }
        if (!target.matches("|optimum|-?\\d{1,18}(\\.\\d{1,18})?")
                && !BEST.matcher(target).matches()) {
            throw new InputException(
                    "The target \"" + target + "\" is unknown. Give optimum, best, best+1% or a value.");
        }
        if ((target.isEmpty() ? 0 : 1) + (iterations > 0 ? 1 : 0) + (limits.isEmpty() ? 0 : 1) > 1) {
            throw new InputException("--target, --limits and --iterations are three modes. Give one.");
        }
    }

    boolean needsBestKnown() {
        return BEST.matcher(target).matches();
    }

    /** The value to reach, given the optimum or the best-known one; null if there is no target. */
    @Nullable
    BigDecimal goal(@Nullable BigDecimal reference, boolean maximised) {
        Matcher best = BEST.matcher(target);
        if (best.matches() && best.group(1) != null && reference != null) {
            BigDecimal margin =
                    reference.abs().multiply(new BigDecimal(best.group(1))).movePointLeft(2);
            return maximised ? reference.subtract(margin) : reference.add(margin);
        }
        return target.isEmpty()
                ? null
                : best.matches() || target.equals("optimum") ? reference : new BigDecimal(target);
    }

    /** As flags. */
    @Override
    public String toString() {
        return "--budget " + NumberText.number(budget) + " --threads " + threads
                + (target.isEmpty() ? "" : " --target " + target)
                + (iterations == 0 ? "" : " --iterations " + iterations)
                + (limits.isEmpty()
                        ? ""
                        : limits.stream().map(NumberText::number).collect(Collectors.joining(",", " --limits ", "")))
                + (isolated ? " --isolate" : "") + (start == MethodSpec.Start.COLD ? "" : " --ilp-start " + start);
    }
}
