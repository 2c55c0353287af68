package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What release 4d47b8c wrote opens whole, and what scripts rely on is still there. */
class ReleasedFilesTest {
    private static final Path RELEASED = Path.of("src/test/resources/released-4d47b8c");
    private static final Path INSTANCES = RELEASED.resolve("instances");

    /** What {@code verify} cannot know, and so lists as unchecked. */
    private static final List<String> UNCHECKED = List.of(
            "found",
            "proven",
            "engines",
            "trace",
            "warnings",
            "seconds",
            "seed",
            "problem.name",
            "reason",
            "omissions[].reason");

    static Stream<Path> results() throws IOException {
        return Files.list(RELEASED.resolve("results")).sorted();
    }

    static Stream<Path> replies() throws IOException {
        return Files.list(RELEASED.resolve("vroom")).sorted();
    }

    static List<String> digests() throws IOException {
        return Files.readAllLines(RELEASED.resolve("digests.txt"));
    }

    /** A sample is named after its instance. */
    private static JsonNode verify(Path sample) {
        Path instance = INSTANCES.resolve(sample.getFileName().toString().split("@")[0]);
        Run run = Run.of("verify", instance, sample, "--json");
        assertThat(run.code()).as(run.out() + run.err()).isZero();
        return JsonMapper.shared().readTree(run.out());
    }

    @ParameterizedTest
    @MethodSource("results")
    void aResultVerifiesByItsOwnCertificate(Path sample) {
        JsonNode stored = JsonMapper.shared().readTree(sample);
        JsonNode verdict = verify(sample);
        assertThat(verdict.get("objective")).isEqualTo(stored.get("objective"));
        assertThat(verdict.get("bound")).isEqualTo(stored.get("bound"));
        assertThat(verdict.get("notes").toString()).contains("was replayed from the instance alone, and holds");
        assertThat(verdict.get("unchecked").values()).map(JsonNode::asString).isSubsetOf(UNCHECKED);
        if (stored.get("status").asString().equals("optimal")) {
            assertThat(verdict.get("optimality").asString()).isEqualTo("certified");
        }
    }

    @Test
    void theResultsHaveEveryKindOfCertificateAndBranchingInThoseForFleets() throws IOException {
        List<JsonNode> certificates;
        try (Stream<Path> samples = results()) {
            certificates = samples.map(
                            sample -> JsonMapper.shared().readTree(sample).get("certificate"))
                    .toList();
        }
        assertThat(certificates)
                .map(certificate -> certificate.get("kind").asString())
                .contains("forest subsets exhaustive reach paths windows trees routes cuts alone fleet".split(" "));
        assertThat(certificates)
                .filteredOn(certificate -> certificate.path("tree").size() > 1)
                .map(certificate -> certificate.get("kind").asString())
                .contains("routes", "cuts", "fleet");
    }

    @ParameterizedTest
    @MethodSource("replies")
    void aVroomReplyHasThePlanOfItsResult(Path reply) throws IOException {
        String request = reply.getFileName().toString().split("@")[0];
        try (Stream<Path> samples = results()) {
            Path result = samples.filter(
                            sample -> sample.getFileName().toString().startsWith(request))
                    .findFirst()
                    .orElseThrow();
            assertThat(verify(reply).get("objective"))
                    .isEqualTo(JsonMapper.shared().readTree(result).get("objective"));
        }
    }

    @Test
    void aResultThatWorksThroughLunchOpensAndIsRefutedForThat() {
        Path folder = Path.of("src/test/resources/released-4d47b8c-lunch");
        Run run = Run.of(
                "verify",
                folder.resolve("stops.csv"),
                folder.resolve("result.json"),
                "--fleet",
                folder.resolve("fleet.csv"));
        assertThat(run.code()).isNotIn(0, 2);
        assertThat(run.out()).contains("Route 1 (van) has no room for its break of 45, which must start by 12:00.");
    }

    /** A line has the digest, the instance and the flags. */
    @ParameterizedTest
    @MethodSource("digests")
    void aProblemKeepsItsDigest(String line) {
        String[] words = ("solve " + line.split(" ", 2)[1] + " --json --iterations 1 --exact none").split(" ");
        Run run = Run.of(Arrays.stream(words)
                .map(word -> Files.exists(INSTANCES.resolve(word)) ? INSTANCES.resolve(word) : word)
                .toArray());
        assertThat(JsonMapper.shared().readTree(run.out()).at("/problem/digest").asString())
                .as(run.err())
                .isEqualTo(line.split(" ", 2)[0]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"target", "limits", "iterations"})
    void benchRunsGiveTheTableThatTheyGave(String mode, @TempDir Path folder) throws IOException {
        Files.copy(RELEASED.resolve("runs/" + mode + ".jsonl"), folder.resolve("runs.jsonl"));
        assertThat(Run.of("report", folder).code()).isZero();
        assertThat(folder.resolve("report.md")).content().contains("Every run was verified");
        assertThat(Files.readAllLines(folder.resolve("runs.csv")))
                .zipSatisfy(
                        Files.readAllLines(RELEASED.resolve("runs/" + mode + ".csv")),
                        (row, released) -> assertThat(row).startsWith(released));
    }

    @Test
    void everyReleasedFlagRouteAndKeyIsStillThere(@TempDir Path folder) throws IOException {
        Set<String> today = PublicInterfaces.lines(folder);
        for (String release : List.of("073ea98", "4d47b8c")) {
            List<String> released =
                    Files.readAllLines(Path.of("src/test/resources/api/" + release + "-interfaces.txt"));
            assertThat(released).contains("flag solve --budget", "json result .status");
            assertThat(released.stream().filter(line -> !today.contains(line)))
                    .as("in release %s, and now gone", release)
                    .isEmpty();
        }
    }
}
