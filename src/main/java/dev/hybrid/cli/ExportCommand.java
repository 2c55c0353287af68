package dev.hybrid.cli;

import dev.hybrid.ModelKind;
import dev.hybrid.engines.ArcReduction;
import dev.hybrid.engines.Models;
import dev.hybrid.exact.ArcFilter;
import dev.hybrid.exact.model.Formulation;
import dev.hybrid.exact.model.Model;
import dev.hybrid.exact.model.ModelWriter;
import dev.hybrid.exact.model.ModelWriter.StartForm;
import dev.hybrid.io.text.OutputFile;
import dev.hybrid.io.text.OutputKind;
import dev.hybrid.io.text.SeparateWrites;
import dev.hybrid.portfolio.Deadline;
import dev.hybrid.portfolio.Observer;
import dev.hybrid.problem.EnumNames;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import dev.hybrid.report.Descriptions;
import dev.hybrid.report.NumberText;
import dev.hybrid.request.Budget;
import dev.hybrid.request.ProblemOptions;
import dev.hybrid.request.SearchOptions;
import dev.hybrid.result.Result;
import dev.hybrid.result.Status;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write a formulation as an LP or MPS file for another solver.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  hybrid export instances/uniform-10-s1.tsp --model fi+ --output model.mps",
            "  hybrid export instances/uniform-50-s1.tsp --reduce --output model.lp --mip-start model.mst"
        })
final class ExportCommand implements Callable<Integer> {
    enum Format {
        LP,
        MPS;

        @Override
        public String toString() {
            return EnumNames.of(this);
        }
    }

    /** The share of the budget that is kept for building and writing a reduced model. */
    private static final double WRITING_SHARE = 0.1;

    private static final OutputKind MODEL =
            OutputKind.beginning("a model", "Minimize\n objective:|NAME hybrid\nROWS\n");

    /** Lines of a name and a value, where some names end in indices. */
    private static final OutputKind MIP_START = OutputKind.beginning(
            "a start", "(=obj= \\S+\n|Feasible - objective value \\S+\n0 )?(?=(?s:.*?)_\\d+ \\d+\n)\\w+ -?\\d+\n");

    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "The instance; - is standard input.")
    private Path file;

    @Option(names = "--model", paramLabel = "NAME", description = "The formulation: ${COMPLETION-CANDIDATES}.")
    private ModelKind kind = ModelKind.AUTO;

    @Option(names = "--output", paramLabel = "FILE", description = "A .lp or .mps file (default: standard output).")
    private @Nullable Path output;

    @Option(names = "--format", paramLabel = "NAME", description = "lp or mps (default: by the extension, else lp).")
    private @Nullable Format format;

    @Option(names = "--reduce", description = "Keep only the arcs that a plan as good as the best found can use.")
    private boolean reduce;

    @Option(
            names = "--mip-start",
            paramLabel = "FILE",
            description =
                    "Also write the best plan as a start: .mst for Gurobi and SCIP, .sol for HiGHS, .cbc for CBC.")
    private @Nullable Path start;

    @Option(names = "--budget", paramLabel = "S", description = "Seconds for those two (default: 10).")
    private double seconds = 10;

    @Option(names = "--quiet", description = "Do not say what was written; warnings still show.")
    private boolean quiet;

    @Mixin
    private SearchOptions searchOptions = new SearchOptions();

    @Mixin
    private ProblemOptions problemOptions = new ProblemOptions();

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        Format chosen = format == null ? byExtension() : format;
        Budget budget = new Budget(terminal.age(), seconds);
        OutputFile saved = output == null ? null : new OutputFile(output, MODEL, problemOptions.inputs(file));
        OutputFile savedStart = start == null ? null : new OutputFile(start, MIP_START, problemOptions.inputs(file));
        if (saved != null && savedStart != null && saved.isSame(savedStart)) {
            throw new InputException(start + ": the model goes there too. Give the start a file of its own.");
        }
        if (!reduce && savedStart == null) {
            Problem problem = read();
            write(Models.export(problem.data(), kind, ArcFilter.ALL).model(), problem, chosen, saved);
            return ExitCode.OK;
        }
        Problem problem = terminal.read(budget, problemOptions.input(), false, this::read);
        ArcReduction found = search(problem, budget.forWork(problem));
        Result result = found.result();
        terminal.warn(result.warnings());
        if (result.objective() == null) {
            terminal.say("hybrid: "
                    + (result.status() == Status.INFEASIBLE
                            ? Descriptions.headline(result) + " Nothing is written."
                            : "no plan was found in time, so nothing is written. Give a larger --budget,"
                                    + " or leave out --reduce and --mip-start."));
            return ExitCode.of(result.status());
        }
        if (reduce && found.arcs().equals(ArcFilter.ALL)) {
            terminal.say("warning: No arc was ruled out in this time. Try a larger --budget.");
        }
        Formulation formulation = Models.export(problem.data(), kind, found.arcs());
        SeparateWrites writes = new SeparateWrites();
        writes.attempt(() -> write(formulation.model(), problem, chosen, saved));
        if (savedStart != null) {
            writes.attempt(() -> writeStart(formulation, result, savedStart));
        }
        writes.finish();
        if (!quiet) {
            terminal.say("The model has " + formulation.model().size() + " variables and "
                    + formulation.model().rows().size() + " rows. The best plan has the value "
                    + NumberText.number(result.objective()) + ".");
        }
        return ExitCode.OK;
    }

    private Problem read() {
        Problem problem = problemOptions.read(terminal.read(file));
        terminal.warn(problem.warnings());
        return problem;
    }

    private ArcReduction search(Problem problem, Deadline deadline) {
        ModelKind resolved = Models.exportable(problem.data(), kind);
        if (!reduce) {
            Models.requireSize(problem.data(), resolved, ArcFilter.ALL);
            return new ArcReduction(searchOptions.solver().solve(problem, deadline, Observer.SILENT), ArcFilter.ALL);
        }
        if (resolved != ModelKind.LAYERED) {
            throw new InputException("--reduce deletes arcs by their place in the route, which only the layered model"
                    + " has. Leave out --model, or --reduce.");
        }
        return ArcReduction.of(
                problem, searchOptions.solver().settings(problem, deadline.shortened(WRITING_SHARE * seconds)));
    }

    private void writeStart(Formulation formulation, Result result, OutputFile saved) {
        long[] values = formulation.encode(result.plan());
        StartForm form = Stream.of(StartForm.values())
                .filter(each -> String.valueOf(start).toUpperCase(Locale.ROOT).endsWith("." + each))
                .findAny()
                .orElse(StartForm.MST);
        saved.write(out -> new ModelWriter(formulation.model(), result.problem().valueUnit(), out).start(values, form));
    }

    private void write(Model model, Problem problem, Format chosen, @Nullable OutputFile saved) {
        OutputFile.Content content = out -> {
            ModelWriter writer = new ModelWriter(model, problem.valueUnit(), out);
            switch (chosen) {
                case LP -> writer.lp();
                case MPS -> writer.mps();
            }
        };
        if (saved == null) {
            try {
                content.writeTo(terminal.out());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        } else {
            saved.write(content);
        }
    }

    private Format byExtension() {
        for (Format candidate : Format.values()) {
            if (output == null || output.toString().toLowerCase(Locale.ROOT).endsWith("." + candidate)) {
                return candidate;
            }
        }
        throw new InputException(output + ": the extension names no format. Use .lp or .mps, or give --format.");
    }
}
