package dev.hybrid.external;

import dev.hybrid.io.json.ProblemJsonWriter;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import dev.hybrid.spi.EngineContext;
import dev.hybrid.spi.RoutingEngine;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The engine behind {@code --external}. */
public final class ExternalProgram implements RoutingEngine {
    public static final String NAME = "external";

    private static final String PLACEHOLDER = "{problem}";
    private static final String SEED = "{seed}";
    private static final String BUDGET = "{budget}";

    private final List<String> words;
    private final @Nullable Double budget;
    private @Nullable String digest;
    private volatile Launch launch = Launch.NONE;

    /** Refuses a command whose program is not there. Its budget is what is left of the solve's when it starts. */
    public ExternalProgram(String command) {
        this(command, null);
    }

    /** The same, with the seconds that it is told. */
    public ExternalProgram(String command, @Nullable Double budget) {
        this.budget = budget;
        words = CommandWords.split(command);
        if (!CommandWords.isProgram(words.get(0))) {
            throw new InputException("--external: \"" + words.get(0) + "\" is not a program that can be run."
                    + " Give its path, make it executable, or put its interpreter first.");
        }
    }

    /** Differs for another command, and for one whose program or script had other content when this was first asked. */
    public synchronized String digest() {
        if (digest == null) {
            digest = ProgramDigest.of(words);
        }
        return digest;
    }

    /** Whether it is told its budget, and so may be expected to end by itself. */
    public boolean knowsBudget() {
        return words.stream().anyMatch(word -> word.contains(BUDGET));
    }

    /** How it was last started, which it then forgets. */
    public Launch takeLaunch() {
        Launch last = launch;
        launch = Launch.NONE;
        return last;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public boolean accepts(Problem problem) {
        if (needsProblem() && problem.stops().size() > Problem.MAX_MATRIX_STOPS) {
            throw new InputException("--external gets the problem with its matrix, and that is limited to "
                    + Problem.MAX_MATRIX_STOPS + " stops. Have the program read the instance itself, without "
                    + PLACEHOLDER + ".");
        }
        return true;
    }

    private boolean needsProblem() {
        return words.stream().anyMatch(word -> word.contains(PLACEHOLDER));
    }

    @Override
    public void run(EngineContext context) throws IOException, InterruptedException {
        long began = System.nanoTime();
        try (ProcessTree tree = new ProcessTree()) {
            if (needsProblem()) {
                try (Writer out = Files.newBufferedWriter(tree.file())) {
                    ProblemJsonWriter.write(context.problem(), out, context::proceed);
                }
                List<String> unwritten = ProblemJsonWriter.unwritten(context.problem());
                if (!unwritten.isEmpty()) {
                    context.warn("its problem file has no keys for " + String.join(", ", unwritten)
                            + ". Its plans are checked and valued with them all the same.");
                }
            }
            if (!context.proceed()) {
                context.warn("the solve was over before the program could be started"
                        + (needsProblem() ? ", while its matrix was being written." : "."));
                return;
            }
            double seconds =
                    budget != null ? budget : (double) context.remaining().toMillis() / 1000;
            List<String> command = words.stream()
                    .map(word -> word.replace(SEED, Long.toString(context.seed()))
                            .replace(
                                    BUDGET,
                                    BigDecimal.valueOf(seconds)
                                            .stripTrailingZeros()
                                            .toPlainString()))
                    .toList();
            launch = new Launch(command, Double.NaN);
            Process program = tree.start(command.stream()
                    .map(word -> word.replace(PLACEHOLDER, tree.file().toString()))
                    .toList());
            Runnable firstLine =
                    () -> launch = new Launch(command, Math.rint((double) (System.nanoTime() - began) / 1e3) / 1e6);
            new ProgramPipes(program, context, firstLine).attend(tree::survey);
        }
    }
}
