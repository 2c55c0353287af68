package dev.hybrid.cli;

import dev.hybrid.io.text.CsvWriter;
import dev.hybrid.io.text.OutputFile;
import dev.hybrid.io.text.OutputKind;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.request.InputOptions;
import dev.hybrid.request.LocalFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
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
    private static final Pattern TIMES = Pattern.compile("[,.\\dinf]+");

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
                : new OutputFile(
                        output,
                        new OutputKind("a matrix", MatrixCommand::isWrittenHere),
                        inputOptions.inputs(file).toList());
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

    /** Whether the file has exactly the layout of {@link #write}. */
    private static boolean isWrittenHere(Path file) throws IOException {
        if (!OutputKind.begins(file, "from,")) {
            return false;
        }
        List<String> labels = new ArrayList<>(List.of("from"));
        try (BufferedReader in = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
            String header = nextRow(in);
            for (String row = nextRow(in); !row.isEmpty(); row = nextRow(in)) {
                int end = row.indexOf(',', row.lastIndexOf('"') + 1);
                if (end < 0 || !TIMES.matcher(row).region(end, row.length()).matches()) {
                    return false;
                }
                labels.add(row.substring(0, end));
            }
            return header.equals(String.join(",", labels));
        }
    }

    /** Empty at the end of the file. A row goes on past a line break that stands in quotes. */
    private static String nextRow(BufferedReader in) throws IOException {
        StringBuilder row = new StringBuilder();
        boolean quoted = false;
        for (String line = in.readLine(); line != null; line = quoted ? in.readLine() : null) {
            row.append(quoted ? "\n" : "").append(line);
            quoted ^= line.chars().filter(letter -> letter == '"').count() % 2 == 1;
        }
        return row.toString();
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
                                problem.data().hasRoad(from, to)
                                        ? problem.timeUnit()
                                                .format(problem.data().travel(from, to))
                                        : "inf");
            }
            out.append(row).append('\n');
        }
        out.flush();
    }
}
