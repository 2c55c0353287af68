package dev.hybrid.io.text;

import dev.hybrid.problem.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The writes of one command, of which one that fails does not stop the others. */
public final class SeparateWrites {
    private final List<RuntimeException> failures = new ArrayList<>();

    public void attempt(Runnable write) {
        try {
            write.run();
        } catch (RuntimeException e) {
            failures.add(e);
        }
    }

    /** Throws the first internal failure, or else one error that names every file that was not written. */
    public void finish() {
        for (RuntimeException failure : failures) {
            if (!(failure instanceof InputException)) {
                throw failure;
            }
        }
        if (!failures.isEmpty()) {
            throw new InputException(
                    failures.stream().map(RuntimeException::getMessage).collect(Collectors.joining(" ")));
        }
    }
}
