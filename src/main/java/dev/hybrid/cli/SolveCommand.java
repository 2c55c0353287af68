package dev.hybrid.cli;

import dev.hybrid.Exact;
import dev.hybrid.Heuristic;
import dev.hybrid.ModelKind;
import dev.hybrid.Solver;
import dev.hybrid.io.Generator;
import dev.hybrid.io.OutputFile;
import dev.hybrid.io.Problems;
import dev.hybrid.io.ResultFormat;
import dev.hybrid.io.ResultJson;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Result;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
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

    @Option(names = "--budget", paramLabel = "S", description = "Seconds of wall clock, start to exit (default: 10).")
    private double seconds = 10;

    @Mixin
    private ProblemOptions problemOptions = new ProblemOptions();

    @Option(names = "--heuristic", paramLabel = "NAME", description = "The search: ${COMPLETION-CANDIDATES}.")
    private Heuristic heuristic = Heuristic.AUTO;

    @Option(
            names = "--exact",
            split = ",",
            paramLabel = "NAME",
            description = "The engines that prove: ${COMPLETION-CANDIDATES}. Several cross-check each other.")
    private Exact[] exact = {Exact.AUTO};

    @Option(names = "--model", paramLabel = "NAME", description = "The formulation: ${COMPLETION-CANDIDATES}.")
    private ModelKind model = ModelKind.AUTO;

    @Mixin
    private SearchOptions searchOptions = new SearchOptions();

    @Option(names = "--iterations", paramLabel = "N", description = "End the search after N iterations a thread.")
    private @Nullable Long iterations;

    @Option(names = "--target", paramLabel = "VALUE", description = "End at a plan at least this good.")
    private @Nullable BigDecimal target;

    @Option(names = "--gap", paramLabel = "GAP", description = "End within this gap of the bound, as 0.01 or 1%%.")
    private String gap = "0";

    @Option(names = "--json", description = "Print the result as one JSON object.")
    private boolean json;

    @Option(names = "--output", paramLabel = "FILE", description = "Also write the result: .json or .tour.")
    private @Nullable Path output;

    @Option(names = "--quiet", description = "Print no progress; warnings still show.")
    private boolean quiet;

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Budget budget = new Budget(terminal, seconds);
        Solver solver = solver();
        ResultFormat format = output == null ? ResultFormat.JSON : ResultFormat.of(output);
        OutputFile saved = output == null ? null : new OutputFile(output, problemOptions.inputs(file));
        Problem problem = budget.read(this::read);
        ProgressView view = new ProgressView(terminal, quiet);
        if (file == null) {
            view.say("No FILE was given, so this is the built-in sample.");
        }
        view.say(Summary.describe(problem));
        Result result = solver.solve(problem, budget.forWork(problem), null, view);
        view.finish();
        if (json) {
            ResultJson.write(result, terminal.out());
        } else {
            new Summary(result, terminal).print();
        }
        if (saved != null && (result.objective() != null || format == ResultFormat.JSON)) {
            saved.write(out -> format.write(result, out));
        }
        return ExitCode.of(result.status());
    }

    private Problem read() {
        Problem problem =
                problemOptions.build(Problems.parse(file == null ? Generator.SAMPLE.text() : terminal.read(file)));
        if (json || output != null) {
            // Takes a while on a large matrix, so it must not wait until the budget is spent.
            problem.digest();
        }
        return problem;
    }

    private Solver solver() {
        Solver solver = searchOptions
                .solver()
                .heuristic(heuristic)
                .exact(exact[0], exact)
                .model(model);
        if (iterations != null) {
            solver.iterations(iterations);
        }
        if (target != null) {
            solver.target(target);
        }
        try {
            boolean percent = gap.endsWith("%");
            return solver.gap(Double.parseDouble(gap.replace("%", "")) / (percent ? 100 : 1));
        } catch (NumberFormatException e) {
            throw new InputException("The gap \"" + gap + "\" is not a number. Write it as 0.01 or 1%.");
        }
    }
}
