package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a result gains, and does not gain, by lacking the keys that earlier releases did not write. */
class EarlierResultsTest {
    private static final String STOPS = "id,x,y\nd,0,0\na,3,4\nb,6,8\n";

    @TempDir
    private Path folder;

    private static String solve(String instance) {
        return Run.withInput(instance, "solve", "-", "--json", "--objective=cost", "--budget", 100)
                .out();
    }

    private static String without(String key, String result) {
        String shorter = result.replaceFirst(",\"" + key + "\":(\\[[^\\]]*]|\\{[^}]*})", "");
        assertThat(shorter).isNotEqualTo(result);
        return shorter;
    }

    private Run verify(String instance, String result) throws IOException {
        Path file = Files.writeString(folder.resolve("stops"), instance);
        return Run.withInput(result, "verify", file, "-", "--json", "--budget", 100);
    }

    private static String with(String heading) {
        return "id," + heading + ",x,y\nd,,0,0\na,1,3,4\nb,2,6,8\n";
    }

    @ParameterizedTest
    @CsvSource({"penalty", "Standzeit", "dwell_mins"})
    void aColumnThatTheReleaseDidNotReadIsLeftOut(String heading) throws IOException {
        Run run = verify(with(heading), without("ignored", solve(STOPS)));
        assertThat(run.code()).isZero();
        assertThat(run.out()).contains("certified", "\"ignored\":[\"" + heading + "\"]");
        assertThat(run.err()).contains("earlier release", "\"" + heading + "\"");
        assertThat(verify(with(heading), solve(STOPS)).code()).isOne();
    }

    @ParameterizedTest
    @CsvSource({"priority,", "marked,", "words,", "plain,footer", "plain,places"})
    void whatTheReleaseMadeOfASheetStillVerifies(String stops, String fleet) {
        String stored = "src/test/resources/released-4d47b8c-sheets/";
        Run run = fleet == null
                ? Run.of("verify", stored + stops + ".csv", stored + stops + ".json")
                : Run.of(
                        "verify",
                        stored + stops + ".csv",
                        stored + fleet + ".json",
                        "--fleet",
                        stored + fleet + ".csv");
        assertThat(run.code()).as(run.out()).isZero();
        assertThat(run.err()).containsAnyOf("earlier release", "has only a name");
    }

    @Test
    void aColumnThatEveryReleaseReadStillCounts() throws IOException {
        assertThat(verify(with("service"), without("ignored", solve(STOPS))).code())
                .isOne();
    }

    @Test
    void aResultAboutAllOfTheFileGetsNoWarning() throws IOException {
        Run run = verify(with("Standzeit"), without("ignored", solve(with("Standzeit"))));
        assertThat(run.code()).isZero();
        assertThat(run.err()).doesNotContain("earlier release");
    }

    /** The times are thirds, and so are the ticks. The best tour takes 8/3. */
    @ParameterizedTest
    @CsvSource({
        "optimal,2.666667,2.666667,0",
        "optimal,2.6,2.6,1",
        "optimal,2.666667,2.8,1",
        "feasible,2.666667,2.666667,0",
        "feasible,2.666667,2.8,1",
        "feasible,2.55,2,1",
        "feasible,2.666667,1e999999999,1"
    })
    void aResultWithoutTicksMayBeOffInTheSixthDecimalOnly(String status, String objective, String bound, int code)
            throws IOException {
        String instance = """
                {"objective":"cost","stops":[{"id":"d"},{"id":"a"}],
                 "matrix":[[0,1.3333333333333333],[1.3333333333333333,0]]}""";
        String result = "{\"routes\":[[\"a\"]],\"status\":\"%s\",\"objective\":%s,\"bound\":%s}";
        assertThat(verify(instance, result.formatted(status, objective, bound)).code())
                .isEqualTo(code);
    }
}
