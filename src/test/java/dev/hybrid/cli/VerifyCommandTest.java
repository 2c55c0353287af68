package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyCommandTest {
    private static final String TINY = "instances/uniform-5-s1.tsp";
    private static final String SMALL = "instances/uniform-25-s1.tsp";
    private static final String IMPOSSIBLE_DAY = "id,x,y,close\ndepot,0,0,\na,10,0,10\nb,-10,0,10\nc,0,5,\n";
    private static String certified;
    private static long optimum;

    @BeforeAll
    static void solve() {
        certified = Run.of("solve", SMALL, "--count-return", "--json", "--budget", 100)
                .out();
        optimum = Long.parseLong(certified.replaceAll("(?s).*?\"objective\":(\\d+).*", "$1"));
    }

    private static Run verify(String instance, String plan, Object... flags) {
        Stream<Object> fixed = Stream.of("verify", instance, "-", "--json", "--budget", 100);
        return Run.withInput(plan, Stream.concat(fixed, Stream.of(flags)).toArray());
    }

    private static void assertFails(Run run, String reason) {
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out()).contains(reason).doesNotContain("\"certified\"", "\"cross-checked\"");
    }

    @Test
    void aResultVerifiesWithNoFlags() {
        Run run = verify(SMALL, certified);
        assertThat(run.code()).isZero();
        assertThat(run.out()).contains("\"feasible\":true", "\"violations\":[]", "\"optimality\":\"certified\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2 3 4 5 6",
                "1,2,3,4,5,6,1",
                "# mine\n2\n3\n4\n5\n6\n",
                "[2,3,4,5,6]",
                "{\"routes\":[[\"2\",\"3\",\"4\",\"5\",\"6\"]]}",
                "NAME: x\nTYPE: TOUR\nTOUR_SECTION\n5\n6\n1\n2\n3\n4\n-1\nEOF"
            })
    void allFormsOfAPlanScoreAlike(String plan) {
        Run run = verify(TINY, plan);
        assertThat(run.code()).isZero();
        assertThat(run.out())
                .contains("not-claimed")
                .isEqualTo(verify(TINY, "2 3 4 5 6").out());
    }

    @Test
    void eachViolationIsListed() {
        assertFails(verify(TINY, "2 2 9 4 5 6"), "\"feasible\":false");
        assertThat(verify(TINY, "2 2 9 4 5 6").out())
                .contains("no stop \\\"9", "more than once", "\\\"3\\\" is not visited");
    }

    @Test
    void aFalseOptimumIsRefutedByABetterPlan() {
        assertFails(verify(TINY, "2 3 4 5 6", "--optimal"), "There is a better plan");
    }

    @Test
    void aBareClaimIsPutToAnotherEngine() {
        String claimed = Run.of(
                        "solve", TINY, "--exact", "cp-sat", "--model", "fi+", "--no-certify", "--json", "--budget", 100)
                .out();
        assertThat(claimed).contains("\"proof\":\"claimed\"");
        assertThat(verify(TINY, claimed).out()).contains("Proven again by dp");
        assertThat(verify(TINY, claimed.replace("cp-sat:fi+", "dp")).out()).contains("cross-checked", "cp-sat");
    }

    @Test
    void aTrueCertificateDoesNotCoverAWorseTour() {
        String swapped =
                certified.replaceFirst("\"routes\":\\[\\[(\"\\d+\"),(.*?),(\"\\d+\")]]", "\"routes\":[[$3,$2,$1]]");
        Run rescored = verify(SMALL, swapped);
        assertFails(rescored, "but the routes give");
        String worse = rescored.out().replaceAll("(?s).*?\"objective\":(\\d+).*", "$1");
        assertFails(verify(SMALL, swapped.replace(":" + optimum + ",", ":" + worse + ",")), "\"refuted\"");
    }

    @Test
    void aFalseValueOrAnotherInstanceFails() {
        assertFails(verify(SMALL, certified.replace(":" + optimum + ",", ":" + (optimum - 1) + ",")), "routes give");
        assertFails(verify("instances/uniform-20-s1.tsp", certified), "another instance");
        assertFails(verify(SMALL, certified, "--rounding", "floor"), "another instance");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"rounds\":\\[.*]}|\"rounds\":[]}|does not prove",
                "\"multipliers\":\\[0,-?\\d+|\"multipliers\":[0,9223372036854775807|would overflow",
                "\"multipliers\":\\[0,-?\\d+|\"multipliers\":[0,-9223372036854775808|would overflow",
                "\"scale\":\\d+|\"scale\":4611686018427387904|would overflow",
                "\"scale\":\\d+|\"scale\":0|do not fit",
                "\"steps\":\\[0,1|\"steps\":[0,0|not positive",
                "\"cycles\":\\[\\[\\d+|\"cycles\":[[77|no customer",
                "\"certificate\":.*}|\"certificate\":{}}|there is no certificate"
            })
    void aForgedCertificateFails(String pattern, String forgery, String reason) {
        assertFails(verify(SMALL, certified.replaceFirst(pattern, forgery)), reason);
    }

    @Test
    void aCertificateTooCostlyToReplayEndsUndecided() {
        String round = "{\"multipliers\":[0" + ",0".repeat(25) + "],\"cycles\":[]}";
        String costly = certified
                .replaceFirst("\"steps\":\\[.*?]", "\"steps\":[0,1,2,4,8,16,32,64,128" + ",200".repeat(17) + "]")
                .replaceFirst("\"closing\":true", "\"closing\":false")
                .replaceFirst("\"rounds\":\\[.*]}", "\"rounds\":[" + (round + ",").repeat(3000) + round + "]}");
        Run run = Run.withInput(costly, "verify", SMALL, "-", "--json", "--budget", 2);
        assertThat(run.code()).isEqualTo(4);
        assertThat(run.out()).contains("\"optimality\":\"undecided\"");
    }

    @ParameterizedTest
    @CsvSource({"0,optimal,0", "1,beaten,1", "-1,impossible,1", "-500,impossible,1"})
    void aValueWithoutARouteIsJudged(int offset, String answer, int code) {
        Run run = Run.of("verify", SMALL, "--count-return", "--claim", optimum + offset, "--json", "--budget", 100);
        assertThat(run.code()).isEqualTo(code);
        assertThat(run.out()).contains("\"claim\":\"" + answer + "\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"{\"routes\":[[|not valid JSON", "{\"routes\":7}|wrong type", "{\"format\":2}|Upgrade hybrid"})
    void aMalformedFileIsBadInput(String plan, String message) {
        Run run = verify(TINY, plan);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("standard input line 1", message);
    }

    static Stream<Path> releasedResults() throws IOException {
        return Files.list(Path.of("src/test/resources/released"));
    }

    /** Each file is named after its instance, and stays as the release wrote it. */
    @ParameterizedTest
    @MethodSource("releasedResults")
    void theFilesOfEveryReleaseStillVerify(Path result) {
        String instance = "instances/" + result.getFileName().toString().split("@")[0];
        Run run = Run.of("verify", instance, result);
        assertThat(run.code()).isZero();
        assertThat(run.out()).contains("holds");
    }

    @Test
    void noValueIsOptimalWhereThereIsNoPlan() {
        Run run = Run.withInput(IMPOSSIBLE_DAY, "verify", "-", "--claim", "1e30", "--json", "--budget", 100);
        assertFails(run, "\"claim\":\"impossible\"");
    }

    @Test
    void aClaimWithTooManyDecimalsIsRefused() {
        Run run = Run.of("verify", TINY, "--claim", "428.6" + "0".repeat(30));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("decimals");
    }

    @Test
    void aConflictCountsAsCheckedOnlyIfAPlainSweepShowsIt(@TempDir Path folder) throws IOException {
        String day =
                Files.writeString(folder.resolve("day.csv"), IMPOSSIBLE_DAY).toString();
        String blame = "{\"status\":\"infeasible\",\"routes\":[],\"conflict\":[\"c\"],\"certificate\":{\"format\":1,";
        assertThat(verify(day, blame + "\"kind\":\"exhaustive\"}}").out()).contains("not that the conflict's stops");
        String idleSweep = "\"kind\":\"windows\",\"scale\":1,\"grain\":1,\"rounds\":[],\"closing\":true,"
                + "\"sweeps\":[{\"customers\":[3],\"backward\":false,\"leaveFrom\":1000000000000}]}}";
        Run run = verify(day, blame + idleSweep);
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out()).contains("does not show that the conflict is to blame");
    }
}
