package dev.hybrid.fuzz;

import dev.hybrid.io.Problems;
import dev.hybrid.io.plan.PlanFile;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.Claim;
import dev.hybrid.verify.Replay;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a certificate and replays it. An input is a letter that picks one of the stored results, and a certificate
 * to put in its place. The stored plan is feasible, so no certificate may prove a bound above its cost.
 */
final class Certificates {
    /** A replay may ask this often whether to go on. A count keeps runs repeatable, which a clock would not. */
    private static final int STEPS = 2_000;

    private static final String KEY = "\"certificate\":";
    private static final List<Released> RELEASED = released();

    private record Released(Problem problem, long cost, String certificate) {}

    private Certificates() {}

    static List<String> seeds() {
        return IntStream.range(0, RELEASED.size())
                .mapToObj(index -> (char) ('a' + index) + RELEASED.get(index).certificate())
                .toList();
    }

    static void replay(TextFile file) {
        if (file.text().isEmpty()) {
            throw file.error("it is empty.");
        }
        Released released = RELEASED.get(Math.floorMod(file.text().charAt(0) - 'a', RELEASED.size()));
        String result = "{\"format\":1,\"status\":\"unknown\",\"routes\":[]," + KEY
                + file.text().substring(1) + "}";
        Certificate certificate = new PlanFile(new TextFile(file.name(), result))
                .claim(released.problem())
                .certificate();
        if (certificate == null) {
            throw file.error("it has no certificate.");
        }
        for (long claim : new long[] {released.cost(), released.cost() + 1}) {
            int[] steps = {0};
            try {
                long bound = Replay.bound(released.problem().data(), certificate, claim, () -> steps[0]++ < STEPS);
                if (bound > released.cost()) {
                    throw new AssertionError("The bound " + bound + " excludes a plan of cost " + released.cost());
                }
            } catch (InvalidCertificate e) {
                throw file.error(e.getMessage());
            } catch (UnfinishedReplay e) {
                return;
            }
        }
    }

    private static List<Released> released() {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/released"));
                Stream<Path> pricing = Files.list(Path.of("src/test/resources/pricing"))) {
            return Stream.concat(files.sorted(), pricing.sorted())
                    .map(Certificates::load)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Released load(Path path) {
        TextFile file = TextFile.read(path);
        PlanFile plan = new PlanFile(file);
        ProblemBuilder builder =
                Problems.read(Path.of("instances", path.getFileName().toString().split("@")[0]));
        plan.configure(builder);
        Problem problem = builder.build();
        Claim claim = plan.claim(problem);
        String text = file.text();
        return new Released(
                problem,
                problem.cost(claim.objective(), RoundingMode.UNNECESSARY),
                text.substring(text.lastIndexOf(KEY) + KEY.length(), text.lastIndexOf('}')));
    }
}
