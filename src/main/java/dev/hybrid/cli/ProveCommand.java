package dev.hybrid.cli;

import dev.hybrid.Solver;
import dev.hybrid.bench.Slurm;
import dev.hybrid.io.json.ResultJson;
import dev.hybrid.portfolio.Deadline;
import dev.hybrid.portfolio.Settings;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import dev.hybrid.prove.LongProof;
import dev.hybrid.prove.ProofFolder;
import dev.hybrid.report.Descriptions;
import dev.hybrid.report.NumberText;
import dev.hybrid.request.RoutingTask;
import dev.hybrid.request.SolveOptions;
import dev.hybrid.result.Progress;
import dev.hybrid.result.Proof;
import dev.hybrid.result.Result;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

@Command(
        description = "Work on a long proof in a folder. Run it again to go on, or many times at once.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  hybrid prove rat99.tsp --count-return --work rat99 --budget 600",
            "  hybrid prove stops.csv --vehicles 5 --work day --budget 3600 --slurm --jobs 20",
            "  hybrid verify rat99.tsp rat99/result.json --budget 600"
        })
final class ProveCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The instance; - is standard input.")
    private Path file;

    @Option(names = "--work", required = true, paramLabel = "DIR", description = "The proof's folder.")
    private Path work = Path.of("");

    @Mixin
    private SolveOptions options = new SolveOptions();

    @Option(names = "--start", paramLabel = "PLAN", description = "Search from this plan first.")
    private @Nullable Path start;

    @Option(names = "--json", description = "Print the result as one JSON object.")
    private boolean json;

    @Option(names = "--output", paramLabel = "FILE", description = "Also write the plan, as solve does.")
    private List<Path> outputs = new ArrayList<>();

    @Option(names = "--report", paramLabel = "FILE.html", description = "Also write a page, as solve does.")
    private @Nullable Path report;

    @Option(names = "--slurm", description = "Submit the workers as a job array.")
    private boolean slurm;

    @Option(names = "--jobs", paramLabel = "N", description = "With --slurm: how many (default: 16).")
    private int jobs = 16;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            description = "With --slurm: one for sbatch, as --sbatch=--time=60.")
    private List<String> sbatch = new ArrayList<>();

    @Option(names = "--quiet", description = "Print no progress; warnings still show.")
    private boolean quiet;

    private String shown = "";

    ProveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (slurm ? jobs < 1 || file.toString().equals("-") : !sbatch.isEmpty()) {
            throw new InputException("--sbatch goes with --slurm, which needs a FILE on disk and 1 or more --jobs.");
        }
        if (spec.commandLine().getParseResult().hasMatchedOption("--now")) {
            throw new InputException("prove does not replan a day that is under way. Give --now to solve.");
        }
        Solver solver = options.solver();
        OutputFiles saved = new OutputFiles(outputs, report, options.problem().inputs(file), start);
        RoutingTask task = terminal.read(
                options.budget(terminal.age()),
                options.problem().input(),
                quiet,
                () -> options.read(terminal.read(file), start == null ? null : terminal.read(start), solver));
        Problem problem = task.problem();
        LongProof.requireFit(problem);
        solver.requireFit(problem);
        saved.requireFit(problem);
        ProofFolder folder = new ProofFolder(work, problem);
        Deadline deadline = options.budget(terminal.age()).forWork(problem).shortened(saved.seconds(problem));
        Settings settings = solver.settings(problem, deadline);
        if (slurm) {
            return submit(folder, settings.threads());
        }
        ProgressView view = new ProgressView(terminal, quiet);
        task.remarks().forEach(view::say);
        terminal.warn(task.warnings());
        Result result;
        try {
            Settings run = Settings.of(deadline.orWhen(terminal::interrupted), settings.threads(), settings.seed())
                    .with(settings.goals());
            result = new LongProof(
                            problem,
                            folder,
                            run.toldTo(view),
                            (objective, bound, open, closed) -> show(view, objective, bound, open, closed))
                    .run(solver, start != null);
        } catch (IOException e) {
            throw new InputException(work + ": it cannot be written (" + e + "). Make room, and run this again;"
                    + " the parts that are stored stay good.");
        }
        view.finish();
        if (json) {
            ResultJson.write(result, terminal.out());
        } else {
            terminal.print(Descriptions.headline(result));
            result.caveats().forEach(terminal::print);
            terminal.print("The result is " + work.resolve("result.json") + "."
                    + (result.proof() == Proof.CERTIFIED ? "" : " The same command goes on from here."));
        }
        terminal.out().flush();
        saved.write(result, terminal);
        return ExitCode.of(result.status());
    }

    private void show(
            ProgressView view, @Nullable BigDecimal objective, @Nullable BigDecimal bound, int open, int closed) {
        String line = "  best " + NumberText.number(objective) + "  bound " + NumberText.number(bound) + "  gap "
                + NumberText.percent(Progress.gap(objective, bound)) + "  parts: " + open + " open, " + closed
                + " closed";
        if (!line.equals(shown)) {
            shown = line;
            view.replace(NumberText.right(NumberText.seconds(terminal.age()), 9) + line);
        }
    }

    /** Each job has one thread unless the user asks for more, since the nodes' cores are not this machine's. */
    private int submit(ProofFolder folder, int threads) throws InterruptedException {
        ParseResult parsed = spec.commandLine().getParseResult();
        List<String> arguments = new ArrayList<>(
                Slurm.withoutItsFlags(spec.root().commandLine().getParseResult().expandedArgs()));
        boolean counted = parsed.hasMatchedOption("--threads");
        arguments.addAll(0, counted ? List.of() : List.of("--threads", "1"));
        String array = new Slurm(Slurm.java(System.getenv("JAVA_OPTS"), Main.class), sbatch, work)
                .submitWorkers(arguments, jobs, counted ? threads : 1);
        terminal.print("Job " + array + " runs " + NumberText.count(jobs, "worker")
                + ". The best result so far is always " + folder.result() + ".");
        return ExitCode.OK;
    }
}
