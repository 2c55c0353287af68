package dev.hybrid.cli;

import dev.hybrid.generate.FleetGenerator;
import dev.hybrid.generate.InstanceGenerator;
import dev.hybrid.generate.RobustGenerator;
import dev.hybrid.io.Problems;
import dev.hybrid.io.text.OutputFile;
import dev.hybrid.io.text.OutputKind;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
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
    private static final OutputKind INSTANCE = OutputKind.beginning(
            "an instance",
            "NAME : .*\nCOMMENT : hybrid generate "
                    + "|NAME : .*-(proportional|independent)\nTYPE : TSPTW\nDIMENSION : \\d+\nDELAY_BUDGET : ");

    private final Terminal terminal;

    @Option(names = "--customers", paramLabel = "N", description = "Stops besides the depot (default: 40).")
    private int customers = InstanceGenerator.SAMPLE.customers();

    @Option(names = "--layout", paramLabel = "NAME", description = "One of: ${COMPLETION-CANDIDATES}.")
    private InstanceGenerator.Layout layout = InstanceGenerator.Layout.UNIFORM;

    @Option(names = "--max-weight", paramLabel = "N", description = "Draw weights from 1 to N (default: 1).")
    private int maxWeight = 1;

    @Option(names = "--window-width", paramLabel = "T", description = "Lay windows this wide around a hidden route.")
    private int windowWidth;

    @Option(names = "--vehicles", paramLabel = "N", description = "The size of the fleet (default: 1).")
    private int vehicles = 1;

    @Option(
            names = "--max-demand",
            paramLabel = "N",
            description = "Draw demands from 1 to N, with 10%% spare capacity.")
    private int maxDemand;

    @Option(names = "--max-prize", paramLabel = "N", description = "Draw prizes from 1 to N.")
    private int maxPrize;

    @Option(
            names = "--length-factor",
            paramLabel = "F",
            description = "Limit routes to F times the way to the farthest stop.")
    private double lengthFactor;

    @Option(names = "--robust", paramLabel = "KIND", description = "Add delays: ${COMPLETION-CANDIDATES}.")
    private RobustGenerator.@Nullable Kind robust;

    @Option(names = "--from", paramLabel = "FILE", description = "With --robust: add them to this instance.")
    private @Nullable Path from;

    @Option(names = "--delay-budget", paramLabel = "T", description = "With --robust: the budget (default: 20).")
    private double delayBudget = 20;

    @Option(names = "--delay-factor", paramLabel = "F", description = "With --robust: their mean size (default: 0.2).")
    private double delayFactor = 0.2;

    @Option(names = "--seed", paramLabel = "N", description = "The seed (default: 1).")
    private long seed = 1;

    @Option(names = "--output", paramLabel = "FILE", description = "Where to write (default: standard output).")
    private @Nullable Path output;

    GenerateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        InstanceGenerator generator = new InstanceGenerator(
                layout,
                customers,
                seed,
                maxWeight,
                windowWidth,
                new FleetGenerator(vehicles, maxDemand, maxPrize, lengthFactor));
        OutputFile.Content content = generator::write;
        if (robust != null) {
            Problem base = Problems.parse(from == null ? generator.text() : terminal.read(from))
                    .build();
            content = new RobustGenerator(base, robust, delayBudget, delayFactor, from == null, seed)::write;
        } else if (from != null) {
            throw new InputException("--from names the instance that --robust adds delays to. Give both.");
        }
        if (output != null && output.toString().matches("(?is).*\\.(csv|json)")) {
            throw new InputException(output + ": instances are made in TSPLIB's format. End the name in .tsp.");
        }
        if (output == null) {
            content.writeTo(terminal.out());
        } else {
            new OutputFile(output, INSTANCE, from == null ? List.of() : List.of(from)).write(content);
        }
        return ExitCode.OK;
    }
}
