package dev.hybrid.problem;

import dev.hybrid.model.ProblemData;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Warns of a problem that can be solved, but is likely not the one that was meant. The checks look at the built problem
 * alone, so they hold for every format and for the library. They go through a whole matrix, so they run on first use.
 */
final class InputWarnings {
    private final Problem problem;
    private @Nullable List<String> found;

    InputWarnings(Problem problem) {
        this.problem = problem;
    }

    /** The readers' warnings, then those of the checks. */
    synchronized List<String> all() {
        if (found == null) {
            Set<String> warnings = new LinkedHashSet<>(problem.presentation().warnings());
            if (problem.customers() > 0) {
                warnings.addAll(missingData());
                warnings.addAll(GlobeWarnings.of(problem));
                warnings.addAll(DepotWarnings.of(problem));
                warnings.addAll(MatrixWarnings.of(problem));
                warnings.addAll(PlaneWarnings.of(problem));
            }
            found = List.copyOf(warnings);
        }
        return found;
    }

    /** Rules for which no customer has data, and priorities that no rule looks at. */
    private List<String> missingData() {
        List<String> lines = new ArrayList<>();
        if (problem.data().capacity() < ProblemData.UNLIMITED
                && problem.dimensions().size() == 1
                && problem.data().totalLoad(0) == 0) {
            lines.add("There is a capacity, but no stop has a demand. In a sheet, name the column of loads"
                    + " \"demand\".");
        }
        if (!Double.isNaN(problem.rules().terms().latePrice())
                && customers().allMatch(stop -> problem.data().close(stop) == ProblemData.UNLIMITED)) {
            lines.add("There is a late price, but no stop has a closing time. Name that column \"close\".");
        }
        if (problem.objective().criterion().earnsPrizes()
                && customers().allMatch(stop -> problem.data().prize(stop) == 0)) {
            lines.add("No stop has a prize, so none is worth serving. Add a column \"prize\".");
        }
        if (UnusedData.hasIdleWeights(problem)) {
            lines.add("The stops' priorities decide nothing under the objective " + problem.objective() + ". Their"
                    + " weights count only with --objective latency. A load belongs in the column \"demand\".");
        }
        return lines;
    }

    private IntStream customers() {
        return IntStream.range(1, problem.data().end());
    }
}
