package dev.hybrid;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hybrid.generate.InstanceGenerator;
import dev.hybrid.io.Problems;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.portfolio.Deadline;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.portfolio.Scheduler;
import dev.hybrid.portfolio.Settings;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.result.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;

/** Short ways to the things that many tests need. */
public final class Fixtures {
    /** So long that only a hang reaches it: no test depends on the machine's speed. */
    public static final Duration AMPLE = Duration.ofSeconds(Long.getLong("hybrid.ample", 120));

    private Fixtures() {}

    public static Solver solver() {
        return Hybrid.solver().budget(AMPLE).threads(2);
    }

    public static Settings settings() {
        return Settings.of(Deadline.after(AMPLE), 2, 1);
    }

    public static Result run(Problem problem, Engine... engines) {
        return Scheduler.solve(problem, List.of(engines), settings());
    }

    /** Computes something that needs a lane. */
    public static <T> T onLane(Problem problem, Function<Lane, T> work) {
        AtomicReference<T> made = new AtomicReference<>();
        run(problem, new Scripted("test", Engine.Role.NAMED, lane -> made.set(work.apply(lane))));
        return made.get();
    }

    public static ProblemBuilder parse(String text) {
        return Problems.parse(new TextFile("test.txt", text));
    }

    public static Problem uniform(int customers, long seed) {
        return Problems.parse(new InstanceGenerator(InstanceGenerator.Layout.UNIFORM, customers, seed, 1, 0).text())
                .build();
    }

    /** A file in the folder that HYBRID_BENCHMARKS names. The test is skipped without that folder. */
    public static Path benchmark(String name) {
        String folder = System.getenv("HYBRID_BENCHMARKS");
        assumeTrue(folder != null && Files.isDirectory(Path.of(folder)), "HYBRID_BENCHMARKS is not set");
        return Path.of(folder, name);
    }
}
