package dev.hybrid.cli;

import dev.hybrid.ModelKind;
import dev.hybrid.engines.Models;
import dev.hybrid.exact.model.Model;
import dev.hybrid.exact.model.ModelWriter;
import dev.hybrid.io.text.OutputFile;
import dev.hybrid.problem.EnumNames;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write a formulation as an LP or MPS file for another solver.",
        footerHeading = "%nExample:%n",
        footer = "  hybrid export instances/uniform-10-s1.tsp --model fi+ --output model.mps")
final class ExportCommand implements Callable<Integer> {
    enum Format {
        LP,
        MPS;

        @Override
        public String toString() {
            return EnumNames.of(this);
        }
    }

    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "The instance; - is standard input.")
    private Path file;

    @Option(names = "--model", paramLabel = "NAME", description = "The formulation: ${COMPLETION-CANDIDATES}.")
    private ModelKind kind = ModelKind.AUTO;

    @Option(names = "--output", paramLabel = "FILE", description = "A .lp or .mps file (default: standard output).")
    private @Nullable Path output;

    @Option(names = "--format", paramLabel = "NAME", description = "lp or mps (default: by the extension, else lp).")
    private @Nullable Format format;

    @Mixin
    private ProblemOptions problemOptions = new ProblemOptions();

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Format chosen = format == null ? byExtension() : format;
        OutputFile saved = output == null ? null : new OutputFile(output, problemOptions.inputs(file));
        Problem problem = problemOptions.read(terminal.read(file));
        Model model = Models.export(problem, kind).model();
        OutputFile.Content content = out -> {
            ModelWriter writer = new ModelWriter(model, problem.valueUnit(), out);
            switch (chosen) {
                case LP -> writer.lp();
                case MPS -> writer.mps();
            }
        };
        if (saved == null) {
            content.writeTo(terminal.out());
        } else {
            saved.write(content);
        }
        return ExitCode.OK;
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
