package dev.hybrid.verify.released;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.io.Problems;
import dev.hybrid.io.plan.PlanFile;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.Claim;
import dev.hybrid.verify.Forger;
import dev.hybrid.verify.Replay;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.io.IOException;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A stored certificate proves its bound, and neither it nor a forgery of it excludes the stored plan. */
class StoredCertificatesTest {
    private static final Path RELEASED = Path.of("src/test/resources/released-4d47b8c");

    static Stream<String> samples() throws IOException {
        return Files.list(RELEASED.resolve("results"))
                .map(path -> path.getFileName().toString())
                .filter(name -> name.matches(".*(json|tsp)@(cuts|routes|fleet)\\.json"))
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void noForgeryExcludesTheStoredPlan(String name) throws Exception {
        PlanFile stored = new PlanFile(TextFile.read(RELEASED.resolve("results/" + name)));
        ProblemBuilder builder = Problems.read(RELEASED.resolve("instances/" + name.split("@")[0]));
        stored.configure(builder);
        Problem problem = builder.build();
        Claim claim = stored.claim(problem);
        long cost = problem.cost(claim.objective(), RoundingMode.HALF_EVEN);
        long bound = problem.cost(claim.bound(), RoundingMode.HALF_EVEN);
        assertThat(Replay.bound(problem.data(), claim.certificate(), bound, () -> true))
                .isBetween(bound, cost);

        Forger forger = new Forger(new Random(name.hashCode()), problem.data().end());
        for (int trial = 0; trial < 4; trial++) {
            Certificate tried = trial == 0 ? claim.certificate() : Forgeries.of(claim.certificate(), forger);
            assertThat(proven(problem, tried, cost + 1)).as("trial %d", trial).isLessThanOrEqualTo(cost);
        }
    }

    /** A forgery that is refused, or is too much work, proves nothing. */
    private static long proven(Problem problem, Certificate certificate, long claim) {
        int[] asked = {0};
        try {
            return Replay.bound(problem.data(), certificate, claim, () -> asked[0]++ < 5_000);
        } catch (InvalidCertificate | UnfinishedReplay e) {
            return Long.MIN_VALUE;
        }
    }
}
