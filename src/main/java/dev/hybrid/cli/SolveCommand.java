package dev.hybrid.cli;

import dev.hybrid.Solver;
import dev.hybrid.external.ExternalProgram;
import dev.hybrid.generate.InstanceGenerator;
import dev.hybrid.io.json.ResultJson;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.vroom.VroomReply;
import dev.hybrid.io.vroom.VroomRequest;
import dev.hybrid.portfolio.Deadline;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import dev.hybrid.request.Budget;
import dev.hybrid.request.RoutingTask;
import dev.hybrid.request.SolveOptions;
import dev.hybrid.request.Task;
import dev.hybrid.result.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Find the best plan within the budget, with a bound and, if within reach, a proof.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  hybrid solve --budget 60 --exact cp-sat",
            "  hybrid solve stops.csv --vehicles 2 --output plan.csv --report plan.html",
            "  hybrid solve stops.csv --matrix times.csv --start plan.csv --budget 1",
            "  hybrid solve berlin52.tsp --count-return --output result.json",
            "  hybrid generate --customers 1000 | hybrid solve - --budget 1"
        })
final class SolveCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "The instance; - is standard input (default: a sample).")
    private @Nullable Path file;

    @Mixin
    private SolveOptions options = new SolveOptions();

    @Option(
            names = "--external",
            paramLabel = "COMMAND",
            description = "Run this program as one more search; {problem} becomes the path of the problem as JSON.")
    private @Nullable String external;

    @Option(names = "--start", paramLabel = "PLAN", description = "Begin from this plan; stops may have come or gone.")
    private @Nullable Path start;

    @Option(names = "--json", description = "Print the result as one JSON object.")
    private boolean json;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Also write .json, .csv, .xlsx, .geojson, .gpx, .sol or .tour; may be repeated.")
    private List<Path> outputs = new ArrayList<>();

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Also write a page with the map and the timetable.")
    private @Nullable Path report;

    @Option(names = "--quiet", description = "Print no progress; warnings still show.")
    private boolean quiet;

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Budget budget = options.budget(terminal.age());
        Solver solver = options.solver();
        if (external != null) {
            solver.engine(new ExternalProgram(external));
        }
        OutputFiles saved = new OutputFiles(outputs, report, options.problem().inputs(file), start);
        Task asked = terminal.read(budget, options.problem().input(), quiet, () -> read(solver));
        if (asked instanceof Task.Timing timing) {
            if (!outputs.isEmpty() || report != null) {
                throw new InputException("VROOM's plan mode only prints its reply. Leave out --output and --report.");
            }
            terminal.warn(timing.plan().warnings());
            VroomReply.write(timing.plan(), terminal.out());
            terminal.out().flush();
            return ExitCode.OK;
        }
        RoutingTask task = (RoutingTask) asked;
        Problem problem = task.problem();
        saved.requireFit(problem);
        ProgressView view = new ProgressView(terminal, quiet);
        if (file == null) {
            view.say("No FILE was given, so this is the built-in sample.");
        }
        task.remarks().forEach(view::say);
        terminal.warn(task.warnings());
        Deadline deadline = options.deadline(task, terminal.age()).shortened(saved.seconds(problem));
        Result result = task.solve(solver, deadline, view);
        view.finish();
        VroomRequest vroom = task.vroom();
        if (vroom != null) {
            VroomReply.write(vroom, result, terminal.out());
        } else if (json) {
            ResultJson.write(result, terminal.out());
        } else {
            new ResultSummary(result, terminal).print();
        }
        terminal.out().flush();
        saved.write(result, terminal);
        return ExitCode.of(result.status());
    }

    private Task read(Solver solver) {
        TextFile stops = file == null ? InstanceGenerator.SAMPLE.text() : terminal.read(file);
        Task task = options.readAny(stops, start == null ? null : terminal.read(start), solver);
        if (task instanceof RoutingTask routing && (json || !outputs.isEmpty())) {
            // Takes a while on a large matrix, so it must not wait until the budget is spent.
            routing.problem().digest();
        }
        return task;
    }
}
