package dev.hybrid.cli;

import dev.hybrid.io.Problems;
import dev.hybrid.io.plan.ResultFormat;
import dev.hybrid.io.text.OutputFile;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import dev.hybrid.report.PlanPage;
import dev.hybrid.result.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The files that a solve writes. Whatever could keep one from being written is refused before the search. */
final class OutputFiles {
    /** What filling the page or a workbook takes in a JVM that has not done so before. */
    private static final double PAGE_SECONDS = 0.25;

    private static final double SECONDS_PER_STOP = 4e-5;

    private static final double SECONDS_PER_WAY = 4e-4;

    private record Target(Path path, ResultFormat format, OutputFile file) {}

    private final List<Target> targets = new ArrayList<>();
    private final @Nullable OutputFile page;

    OutputFiles(List<Path> paths, @Nullable Path report, List<Path> inputs) {
        paths.forEach(path -> targets.add(new Target(path, ResultFormat.of(path), new OutputFile(path, inputs))));
        for (Path path : paths) {
            if (Files.isRegularFile(path) && Problems.holdsStops(path)) {
                throw new InputException(
                        path + ": it holds stops, which would be lost. Choose another path, or remove it.");
            }
        }
        if (report != null && !report.toString().matches("(?is).*\\.html?")) {
            throw new InputException(report + ": a report is a page. End its name in .html.");
        }
        page = report == null ? null : new OutputFile(report, inputs);
    }

    void requireFit(Problem problem) {
        targets.forEach(target -> target.format().requireFit(problem, target.path()));
    }

    /** The time to keep for writing. */
    double seconds(Problem problem) {
        double perStop = SECONDS_PER_STOP + (problem.presentation().ways() == null ? 0 : SECONDS_PER_WAY);
        return (page == null ? 0 : PAGE_SECONDS)
                + (targets.stream().anyMatch(target -> target.format() == ResultFormat.XLSX) ? PAGE_SECONDS : 0)
                + (targets.size() + (page == null ? 0 : 2)) * perStop * problem.customers();
    }

    void write(Result result, Terminal terminal) {
        for (Target target : targets) {
            if (result.objective() != null || target.format() == ResultFormat.JSON) {
                target.file().writeBytes(out -> target.format().write(result, out));
            } else {
                terminal.say("warning: there is no plan, so " + target.path() + " was not written.");
            }
        }
        if (page != null) {
            page.write(new PlanPage(result)::write);
        }
    }
}
