package dev.hybrid.cli;

import dev.hybrid.io.Problems;
import dev.hybrid.io.text.CsvWriter;
import dev.hybrid.io.text.OutputFile;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.request.InputOptions;
import dev.hybrid.request.LocalFiles;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write the travel times between the stops, as --matrix reads them. It has no budget.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  hybrid matrix stops.csv --roads andorra.osm.pbf --output times.csv",
            "  hybrid matrix stops.xlsx --roads andorra.osm.pbf --profile bike"
        })
final class MatrixCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "The stops; - is standard input.")
    private Path file;

    @Mixin
    private InputOptions inputOptions = new InputOptions();

    @Option(names = "--output", paramLabel = "FILE", description = "The CSV to write (default: standard output).")
    private @Nullable Path output;

    @Option(names = "--quiet", description = "Print no progress; warnings still show.")
    private boolean quiet;

    MatrixCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (output != null && output.toString().matches("(?is).*\\.(xlsx?|json|npy)")) {
            throw new InputException(output + ": a matrix is written as CSV. End its name with .csv.");
        }
        OutputFile saved = output == null
                ? null
                : new OutputFile(output, inputOptions.inputs(file).toList());
        if (output != null && Files.isRegularFile(output) && Problems.holdsStops(output)) {
            throw new InputException(
                    output + ": it holds stops, which would be lost. Choose another path, or remove it.");
        }
        inputOptions.readFrom(new LocalFiles(quiet ? line -> {} : terminal::say, Double.POSITIVE_INFINITY));
        ProblemBuilder builder = inputOptions.parse(terminal.read(file)).builder();
        Problem.requireWithinLimit(builder.ids().size(), true);
        Problem problem = builder.objective(Objective.COST).open(false).build();
        if (!quiet) {
            problem.presentation().remarks().forEach(terminal::say);
        }
        terminal.warn(problem.warnings());
        if (saved == null) {
            write(problem, terminal.out());
        } else {
            saved.write(out -> write(problem, out));
        }
        return ExitCode.OK;
    }

    /** A row is where a leg starts. */
    private static void write(Problem problem, Writer out) throws IOException {
        List<String> ids = problem.stops().stream().map(Stop::id).toList();
        int[] numbers = ids.stream().mapToInt(problem::number).toArray();
        CsvWriter csv = new CsvWriter(out);
        csv.row(Stream.concat(Stream.of("from"), ids.stream()).toList());
        for (int from : numbers) {
            StringBuilder row = new StringBuilder(CsvWriter.quoted(problem.id(from)));
            for (int to : numbers) {
                row.append(',')
                        .append(
                                problem.hasRoad(from, to)
                                        ? problem.timeUnit().format(problem.travel(from, to))
                                        : "inf");
            }
            out.append(row).append('\n');
        }
        out.flush();
    }
}
