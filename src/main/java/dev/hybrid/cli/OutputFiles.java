package dev.hybrid.cli;

import dev.hybrid.io.Problems;
import dev.hybrid.io.plan.ResultFormat;
import dev.hybrid.io.text.OutputFile;
import dev.hybrid.io.text.OutputKind;
import dev.hybrid.io.text.SeparateWrites;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import dev.hybrid.report.PlanPage;
import dev.hybrid.result.Result;
import java.io.IOException;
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
    private final @Nullable Path report;
    private final @Nullable OutputFile page;
    private final @Nullable Path start;

    /** The plan to start from may be replaced by its successor, whoever wrote it. */
    OutputFiles(List<Path> paths, @Nullable Path report, List<Path> inputs, @Nullable Path start) {
        this.report = report;
        this.start = start;
        for (Path path : paths) {
            ResultFormat format = ResultFormat.of(path);
            OutputKind kind = isStart(path)
                    ? new OutputKind("a plan", file -> !Problems.holdsStops(file))
                    : EarlierPlans.in(format);
            targets.add(new Target(path, format, new OutputFile(path, kind, inputs)));
        }
        if (report != null && !report.toString().matches("(?is).*\\.html?")) {
            throw new InputException(report + ": a report is a page. End its name in .html.");
        }
        page = report == null ? null : new OutputFile(report, EarlierPlans.PAGE, inputs);
    }

    private boolean isStart(Path path) {
        try {
            return start != null && Files.isRegularFile(path) && Files.isSameFile(path, start);
        } catch (IOException e) {
            return false;
        }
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

    /** Writes all that can be written. A result without a plan never replaces one that has a plan. */
    void write(Result result, Terminal terminal) {
        boolean planned = result.objective() != null;
        boolean servesNobody =
                result.problem().customers() > 0 && result.routes().stream().allMatch(List::isEmpty);
        SeparateWrites writes = new SeparateWrites();
        for (Target target : targets) {
            if (!planned && EarlierPlans.isWorthKeeping(target.path())) {
                terminal.say(kept("there is no plan", target.path()));
            } else if (!planned && target.format() != ResultFormat.JSON) {
                terminal.say("warning: there is no plan, so " + target.path() + " was not written.");
            } else if (planned && servesNobody && isStart(target.path())) {
                terminal.say(kept("the new plan serves no stop", target.path()));
            } else {
                writes.attempt(
                        () -> target.file().writeBytes(out -> target.format().write(result, out)));
            }
        }
        if (report != null && !planned && EarlierPlans.isWorthKeeping(report)) {
            terminal.say(kept("there is no plan", report));
        } else if (page != null) {
            writes.attempt(() -> page.write(new PlanPage(result)::write));
        }
        writes.finish();
    }

    private static String kept(String reason, Path path) {
        return "warning: " + reason + ", so " + path + " was not written. It still holds the earlier plan.";
    }
}
