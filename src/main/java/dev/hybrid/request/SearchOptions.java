package dev.hybrid.request;

import dev.hybrid.Hybrid;
import dev.hybrid.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that runs engines. */
public final class SearchOptions {
    @Option(names = "--threads", paramLabel = "N", description = "Threads at work (default: one for each core).")
    private @Nullable Integer threads;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of all random choices (default: 1).")
    private long seed = 1;

    long seed() {
        return seed;
    }

    /** Keeps a request within the cores that there are. */
    void limit(int most) {
        threads = threads == null ? most : Math.min(threads, most);
    }

    public Solver solver() {
        Solver solver = Hybrid.solver().seed(seed);
        return threads == null ? solver : solver.threads(threads);
    }
}
