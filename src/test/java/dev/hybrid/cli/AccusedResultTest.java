package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A result file cannot change the instance, and each of its statements is checked or named as unchecked. */
class AccusedResultTest {
    private static final String INSTANCE = """
            {"objective":"prize","capacity":5,"maxLength":100,"vehicles":1,"stops":[{"id":"d","x":0,"y":0},
             {"id":"a","x":3,"y":4,"demand":4,"prize":7,"close":50},{"id":"b","x":6,"y":8,"demand":4,"prize":2}]}
            """;

    @TempDir
    private Path folder;

    private static String solve(String instance, Object... flags) {
        Stream<Object> fixed = Stream.of("solve", "-", "--json", "--budget", 100);
        return Run.withInput(instance, Stream.concat(fixed, Stream.of(flags)).toArray())
                .out();
    }

    private Run verify(String instance, String result, Object... flags) throws IOException {
        Path file = Files.writeString(folder.resolve("instance.json"), instance);
        Stream<Object> fixed = Stream.of("verify", file, "-", "--json", "--budget", 100);
        return Run.withInput(result, Stream.concat(fixed, Stream.of(flags)).toArray());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"capacity\":5|\"capacity\":10",
                "\"maxLength\":100|\"maxLength\":99",
                "\"vehicles\":1|\"vehicles\":2",
                "\"objective\":\"prize\"|\"objective\":\"cost\""
            })
    void aResultOfAnotherInstanceFailsBothWays(String own, String other) throws IOException {
        String changed = INSTANCE.replace(own, other);
        for (Run run : new Run[] {verify(INSTANCE, solve(changed)), verify(changed, solve(INSTANCE))}) {
            assertThat(run.code()).isOne();
            assertThat(run.out()).contains("another instance");
        }
    }

    @Test
    void flagsAreCarriedAndPrinted() throws IOException {
        Run run = verify(INSTANCE, solve(INSTANCE, "--capacity", 10, "--open"));
        assertThat(run.code()).isZero();
        assertThat(run.out()).contains("\"certified\"", "\"flags\":[\"--capacity 10\",\"--open\"]");
    }

    @Test
    void aFlagOnVerifyStandsInForTheInstance() throws IOException {
        String result = solve(INSTANCE.replace("\"capacity\":5", "\"capacity\":10"));
        assertThat(verify(INSTANCE, result, "--capacity", 10).code()).isZero();
    }

    @Test
    void aResultThatDoesNotNameItsFlagsIsWarnedOf() throws IOException {
        Run run = verify(INSTANCE, solve(INSTANCE, "--capacity", 10).replace(",\"flags\":[\"capacity\"]", ""));
        assertThat(run.code()).isZero();
        assertThat(run.err()).contains("other values than the instance for capacity");
    }

    @Test
    void aResultWithoutADigestBringsNoLimitAndNoMatrix() throws IOException {
        String plan = "{\"routes\":[[\"a\",\"b\"]],\"problem\":";
        assertThat(verify(INSTANCE, plan + "{\"capacity\":10}}").code()).isOne();
        Run run = verify(INSTANCE, plan + "{\"matrix\":\"mine.csv\"}}");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("--matrix");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"arrival\":5|\"arrival\":4|schedule[0].stops[0].arrival",
                "\"slack\":45|\"slack\":null|slack",
                "\"load\":4|\"load\":3|load",
                "\"gap\":0.0|\"gap\":0.5|gap",
                "\"unvisited\":[\"b\"]|\"unvisited\":[]|unvisited",
                "\"unreachable\":false|\"unreachable\":true|unreachable",
                "\"constraint\":\"capacity\"|\"constraint\":\"windows\"|constraint",
                "\"customers\":2|\"customers\":3|customers",
                "\"conflict\":[]|\"conflict\":[\"a\"]|conflict",
                "\"load\":1,|\"load\":7,|ticks"
            })
    void aFalseStatementFails(String truth, String lie, String named) throws IOException {
        String result = solve(INSTANCE);
        assertThat(result).contains(truth);
        Run run = verify(INSTANCE, result.replace(truth, lie));
        assertThat(run.code()).isOne();
        assertThat(run.out().replaceAll("\"optimality.*", "")).contains(named);
    }

    @Test
    void aMissingRoadGivesAnExactValueNoLeeway() throws IOException {
        String instance = """
                {"stops":[{"id":"d"},{"id":"a","weight":1000000},{"id":"b"}],
                 "matrix":[[0,1,2147483647],[1,0,1],[1,1,0]]}
                """;
        String plan = "{\"routes\":[[\"a\",\"b\"]],\"objective\":";
        assertThat(verify(instance, plan + "1000002}").code()).isZero();
        assertThat(verify(instance, plan + "1000001}").code()).isOne();
    }

    @Test
    void aConflictNamesOnlyStopsOfTheInstance() throws IOException {
        String instance = "{\"stops\":[{\"id\":\"d\"},{\"id\":\"a\",\"close\":1}],\"matrix\":[[0,2],[2,0]]}";
        String result = "{\"routes\":[],\"status\":\"infeasible\",\"conflict\":[\"a\"";
        assertThat(verify(instance, result + "]}").code()).isZero();
        assertThat(verify(instance, result + ",\"ghost\"]}").code()).isOne();
    }

    @Test
    void aCertificateWithoutABoundIsListedAsUnchecked() throws IOException {
        Run run = verify(INSTANCE, "{\"routes\":[[\"b\"]],\"certificate\":{\"kind\":\"reach\",\"format\":1}}");
        assertThat(run.code()).isZero();
        assertThat(run.out()).contains("\"unchecked\":[\"certificate\"]");
    }

    @ParameterizedTest
    @CsvSource({"1.414213,4", "1.4143,0"})
    void aValueAttainedOnlyWithinTheToleranceIsUndecided(String close, int code) {
        String sheet = "id,x,y,close,prize\nd,0,0,,0\na,1,1," + close + ",10\n";
        Run run = Run.withInput(
                sheet, "verify", "-", "--objective", "prize", "--rounding", "none", "--claim", 10, "--budget", 100);
        assertThat(run.code()).isEqualTo(code);
    }

    @Test
    void whatCannotBeCheckedIsListed() throws IOException {
        String result =
                solve(INSTANCE).replace("no room in this plan", "it rains").replace("\"seed\"", "\"co2\"");
        Run run = verify(INSTANCE, result);
        assertThat(run.code()).isZero();
        assertThat(run.out().replaceAll(".*\"unchecked\"", "")).contains("omissions[].reason", "co2", "trace");
    }

    @ParameterizedTest
    @CsvSource({"2,1,The bound is false", "7,0,proven again", "8,0,proven again"})
    void aBoundWithoutACertificateIsProvenOrRefuted(int bound, int code, String words) throws IOException {
        Run run = verify(INSTANCE, "{\"status\":\"feasible\",\"routes\":[[\"b\"]],\"bound\":" + bound + "}");
        assertThat(run.code()).isEqualTo(code);
        assertThat(run.out()).contains(words);
    }
}
