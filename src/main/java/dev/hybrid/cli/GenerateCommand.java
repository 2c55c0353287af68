package dev.hybrid.cli;

import dev.hybrid.io.Generator;
import dev.hybrid.io.OutputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Make a random instance. The same flags always give the same file.",
        footerHeading = "%nExample:%n",
        footer = "  hybrid generate --customers 200 --layout clustered --seed 7 --output day.tsp")
final class GenerateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--customers", paramLabel = "N", description = "Stops besides the depot (default: 40).")
    private int customers = Generator.SAMPLE.customers();

    @Option(names = "--layout", paramLabel = "NAME", description = "One of: ${COMPLETION-CANDIDATES}.")
    private Generator.Layout layout = Generator.Layout.UNIFORM;

    @Option(names = "--max-weight", paramLabel = "N", description = "Draw weights from 1 to N (default: 1).")
    private int maxWeight = 1;

    @Option(names = "--seed", paramLabel = "N", description = "The seed (default: 1).")
    private long seed = 1;

    @Option(names = "--output", paramLabel = "FILE", description = "Where to write (default: standard output).")
    private @Nullable Path output;

    GenerateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Generator generator = new Generator(layout, customers, seed, maxWeight);
        if (output == null) {
            generator.write(terminal.out());
        } else {
            new OutputFile(output, List.of()).write(generator::write);
        }
        return ExitCode.OK;
    }
}
