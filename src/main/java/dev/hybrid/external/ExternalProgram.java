package dev.hybrid.external;

import dev.hybrid.io.json.ProblemJsonWriter;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import dev.hybrid.spi.EngineContext;
import dev.hybrid.spi.RoutingEngine;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The engine behind {@code --external}. */
public final class ExternalProgram implements RoutingEngine {
    public static final String NAME = "external";

    private static final String PLACEHOLDER = "{problem}";

    private final List<String> words;
    private @Nullable String digest;

    /** Refuses a command whose program is not there. */
    public ExternalProgram(String command) {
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
            Process program = tree.start(words.stream()
                    .map(word -> word.replace(PLACEHOLDER, tree.file().toString()))
                    .toList());
            new ProgramPipes(program, context).attend(tree::survey);
        }
    }
}
