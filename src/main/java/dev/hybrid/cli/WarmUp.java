package dev.hybrid.cli;

import dev.hybrid.Hybrid;
import dev.hybrid.generate.InstanceGenerator;
import dev.hybrid.io.Problems;
import dev.hybrid.io.json.ResultJson;
import dev.hybrid.problem.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;

/**
 * Solves the sample for a moment on a second core while the first parses the flags. The real solve then finds its
 * classes loaded and its inner loops compiled, which matters in a budget of one second.
 */
final class WarmUp extends Thread {
    private static final int ITERATIONS = 60;

    WarmUp() {
        super("hybrid-warm-up");
        setDaemon(true);
    }

    @Override
    public void run() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Problem problem = Problems.parse(InstanceGenerator.SAMPLE.text()).build();
            problem.digest();
            try {
                ResultJson.write(
                        Hybrid.solver().threads(1).iterations(ITERATIONS).solve(problem), Writer.nullWriter());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
