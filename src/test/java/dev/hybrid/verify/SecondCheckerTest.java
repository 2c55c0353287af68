package dev.hybrid.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.hybrid.Fixtures;
import dev.hybrid.exact.path.PathBound;
import dev.hybrid.io.Problems;
import dev.hybrid.io.json.ResultJson;
import dev.hybrid.portfolio.Engine.Role;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.Certificate.Paths;
import dev.hybrid.result.Result;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The Python checker follows docs/certificates.md, so these tests fail when the page and the Java part ways. */
class SecondCheckerTest {
    private static final JsonMapper JSON = new JsonMapper();
    private static final Path SAMPLE = Path.of("instances/uniform-15-s1.tsp");
    private static final Path RELEASED = Path.of("src/test/resources/released/uniform-15-s1.tsp@paths-1.json");

    @TempDir
    Path folder;

    private record Answer(int code, String text) {}

    @BeforeAll
    static void needsPython() throws InterruptedException {
        try {
            new ProcessBuilder("python3", "--version").start().waitFor();
        } catch (IOException e) {
            abort("python3 is not installed");
        }
    }

    private Answer check(Path instance, ObjectNode result) throws Exception {
        Path file = Files.writeString(folder.resolve("result.json"), result.toString());
        Process python = new ProcessBuilder("python3", "checkers/check_paths.py", instance.toString(), file.toString())
                .redirectErrorStream(true)
                .start();
        String text = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Answer(python.waitFor(), text);
    }

    private static Result solve(Problem problem) {
        return Fixtures.run(problem, new PathBound(problem.data(), Role.NAMED));
    }

    private static ObjectNode json(Result result) throws IOException {
        StringWriter text = new StringWriter();
        ResultJson.write(result, text);
        return (ObjectNode) JSON.readTree(text.toString());
    }

    /** Decimals, weights, service times, each rounding, a matrix, and each way to start and end. */
    private Path instance(int seed) throws IOException {
        Random random = new Random(seed * 7919L);
        int size = 7 + seed % 4;
        ObjectNode problem = JSON.createObjectNode().put("countReturn", random.nextBoolean());
        ArrayNode stops = problem.putArray("stops");
        for (int stop = 0; stop < size; stop++) {
            stops.addObject()
                    .put("id", "é" + stop)
                    .put("x", random.nextInt(200) / 4.0 - 10)
                    .put("y", random.nextInt(40))
                    .put("weight", seed % 2 == 0 ? 1 : random.nextInt(6) / 2.0)
                    .put("service", seed % 3 == 0 ? random.nextInt(50) / 10.0 : 0);
        }
        if (seed < 5) {
            problem.put(
                    "rounding",
                    List.of("nearest", "floor", "floor1", "floor2", "ceil").get(seed));
        } else {
            ArrayNode matrix = problem.putArray("matrix");
            for (int row = 0; row < size; row++) {
                ArrayNode times = matrix.addArray();
                random.ints(size, 0, 400).forEach(time -> times.add(time / 10.0));
            }
        }
        problem.put("depot", "é" + seed % 3).put("open", seed % 4 == 1).put("end", seed % 4 == 2 ? "é4" : null);
        return Files.writeString(folder.resolve("instance.json"), problem.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"uniform-25-s1.tsp", "asymmetric-20-s1.atsp", "clustered-30-w5-s1.tsp"})
    void acceptsAFreshProof(String name) throws Exception {
        Path instance = Path.of("instances", name);
        Answer answer = check(instance, json(solve(Problems.read(instance).build())));
        assertThat(answer.text()).startsWith("The route is optimal");
        assertThat(answer.code()).isZero();
    }

    @Test
    void agreesWithJavaOnTrueAndForgedCertificates() throws Exception {
        int[] verdicts = new int[2];
        for (int seed = 0; seed < 8; seed++) {
            Path instance = instance(seed);
            Problem problem = Problems.read(instance).build();
            Result result = solve(problem);
            assertThat(check(instance, json(result)).text()).startsWith("The route is optimal");
            long optimum = problem.cost(result.objective(), RoundingMode.HALF_UP);
            Paths genuine = (Paths) result.certificate();
            Forger forger = new Forger(new Random(seed), problem.data().end());
            for (int trial = 0; trial < 3; trial++) {
                Paths forged = trial == 0
                        ? genuine
                        : new Paths(
                                forger.steps(genuine.steps()), genuine.scale(), forger.rounds(genuine.rounds()), false);
                // The most that it proves, and one tick more.
                long proven = Math.max(0, replay(problem, forged, optimum + 1));
                for (long claim = proven; claim <= proven + 1; claim++) {
                    long bound = replay(problem, forged, claim);
                    if (bound != Long.MIN_VALUE) {
                        int expected = bound >= claim ? 0 : 1;
                        Answer answer = check(instance, claiming(json(result), forged, problem, claim));
                        assertThat(answer.code())
                                .as("seed %d, trial %d, claim %d: %s", seed, trial, claim, answer.text())
                                .isEqualTo(expected);
                        verdicts[expected]++;
                    }
                }
            }
        }
        assertThat(Math.min(verdicts[0], verdicts[1])).isGreaterThan(10);
    }

    /** The lowest value if Java refuses the certificate, which unbounded integers need not do. */
    private static long replay(Problem problem, Certificate certificate, long claim) throws UnfinishedReplay {
        try {
            return Replay.bound(problem.data(), certificate, claim, () -> true);
        } catch (InvalidCertificate e) {
            return Long.MIN_VALUE;
        }
    }

    private static ObjectNode claiming(ObjectNode result, Paths certificate, Problem problem, long bound) {
        result.withObject("certificate").setAll(JSON.<ObjectNode>valueToTree(certificate));
        return result.put("status", "feasible").put("bound", problem.value(bound));
    }

    private void assertRejected(String reason, Consumer<ObjectNode> forgery) throws Exception {
        ObjectNode result = (ObjectNode) JSON.readTree(RELEASED);
        forgery.accept(result);
        Answer answer = check(SAMPLE, result);
        assertThat(answer.text()).contains(reason);
        assertThat(answer.code()).isEqualTo(1);
    }

    @Test
    void acceptsAReleasedResultAndRejectsEachForgeryOfIt() throws Exception {
        assertThat(check(SAMPLE, (ObjectNode) JSON.readTree(RELEASED)).code()).isZero();
        assertRejected("digests differ", result -> result.withObject("problem").put("countReturn", false));
        assertRejected(
                "not the route's latency",
                result -> result.put("objective", 2459).put("bound", 2459));
        assertRejected("bound is not the objective", result -> result.put("bound", 2459));
        assertRejected("served once", result -> result.withArray("/routes/0").remove(0));
        assertRejected("every order is a plan", result -> result.put("status", "infeasible"));
        assertRejected(
                "proves only 0",
                result -> result.withArray("/certificate/rounds").removeAll());
        assertRejected(
                "not positive", result -> result.withArray("/certificate/steps").set(1, 0));
        assertRejected(
                "its own customer",
                result -> result.withArray("/certificate/rounds/0/cycles/0").add(1));
    }

    @Test
    void rejectsAWorseRouteThatIsCalledOptimal() throws Exception {
        Problem problem = Problems.read(SAMPLE).countReturn(true).build();
        int[] route = {4, 3, 1, 11, 12, 8, 10, 14, 9, 5, 7, 15, 2, 13, 6};
        long cost = Scorer.score(problem, Plan.of(route)).cost();
        assertRejected("proves only 2460", result -> {
            ArrayNode ids = result.put("objective", cost)
                    .put("bound", cost)
                    .putArray("routes")
                    .addArray();
            for (int stop : route) {
                ids.add(problem.id(stop));
            }
        });
    }

    @Test
    void takesTheTicksFromTheResult() throws Exception {
        ObjectNode result = (ObjectNode) JSON.readTree(RELEASED);
        result.withObject("/problem/ticks")
                .put("time", 60)
                .put("load", 1)
                .put("weight", 1)
                .put("prize", 1);
        for (var round : result.withArray("/certificate/rounds")) {
            ArrayNode multipliers = (ArrayNode) round.get("multipliers");
            for (int stop = 0; stop < multipliers.size(); stop++) {
                multipliers.set(stop, 60 * multipliers.get(stop).asLong());
            }
        }
        assertThat(check(SAMPLE, result).text()).contains("no latency is below 147600 ticks, at 60 to the unit");
        // 147,580 ticks, rounded up in print.
        result.put("status", "feasible").put("bound", new BigDecimal("2459.666666667"));
        assertThat(check(SAMPLE, result).text()).contains("no latency is below 147580 ticks");
    }

    @Test
    void doesNotJudgeAProblemWithWindows() throws Exception {
        Answer answer = check(Path.of("instances/uniform-20-tw150-s1.tsp"), (ObjectNode) JSON.readTree(RELEASED));
        assertThat(answer.text()).contains("TIME_WINDOW_SECTION");
        assertThat(answer.code()).isEqualTo(2);
    }
}
