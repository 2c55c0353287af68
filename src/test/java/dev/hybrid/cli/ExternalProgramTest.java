package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hybrid.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class ExternalProgramTest {
    private static final String FILE = "instances/uniform-5-s1.tsp";
    private static final String PLAN = "echo '{\"routes\": [[\"2\", 3, \"4\", \"5\", \"6\"]]}'";

    @TempDir
    Path folder;

    private String script(String text) throws IOException {
        return "sh '" + Files.writeString(folder.resolve("my search.sh"), text) + "' {problem}";
    }

    private static Run alone(String file, String command, Object... more) {
        List<Object> words = new ArrayList<>(List.of("solve", file, "--heuristic", "none", "--exact", "none"));
        words.addAll(List.of("--json", "--budget", Fixtures.AMPLE.toSeconds(), "--external", command));
        words.addAll(List.of(more));
        return Run.of(words.toArray());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                "echo starting; echo '{'; printf '\\377\\000\\n'~no plan is left out, as are any more: starting",
                "echo '{\"routes\": 5}'~no list",
                "echo '{\"routes\": [[\"2\", \"x\"]]}'~no stop",
                "echo '{\"routes\": [[\"2\", \"2\"]]}'~infeasible plan",
                "yes | head -n 2000000~no plan is left out",
                "yes '{' | tr -d '\\n' | head -c 5000000; echo~too long",
                "yes '[' | tr -d '\\n' | head -c 9000 | sed 's/^/{\"routes\":/'; echo~not valid JSON"
            })
    void badOutputCostsOneWarningAndTheNextPlanCounts(String output, String warning) throws IOException {
        Run run = alone(FILE, script(output + "\n" + PLAN));
        assertThat(run.code()).isZero();
        assertThat(run.out()).contains("\"engines\":[\"external\"]");
        assertThat(run.err()).containsOnlyOnce("warning").contains(warning);
    }

    @Test
    void aCrashKeepsThePlansAndShowsTheLastError() throws IOException {
        Run run = alone(FILE, script(PLAN + "\nyes noise | head -n 100000 >&2; echo 'out of luck' >&2; exit 7"));
        assertThat(run.code()).isZero();
        assertThat(run.err()).contains("ended with code 7 (out of luck)");
    }

    @Test
    void aProgramWithoutAPlanLeavesTheProblemUndecided() {
        Run run = alone(FILE, "true");
        assertThat(run.code()).isEqualTo(4);
        assertThat(run.err()).contains("printed no plan");
    }

    @Test
    void aHangCostsOurAnswerNothing() {
        Run run = Run.of("solve", "instances/uniform-25-s1.tsp", "--json", "--budget", 100, "--external", "sleep 500");
        assertThat(run.out()).contains("\"proof\":\"certified\"");
        assertThat(run.err()).contains("warning").contains("external");
    }

    @Test
    void noChildAndNoFileOutlivesTheSolve() throws Exception {
        Path pids = folder.resolve("pids");
        Path problem = folder.resolve("problem");
        String text = "trap '' TERM HUP; echo $1 > " + problem + "; echo $$ > " + pids + "\n(sleep 500 & echo $! >> "
                + pids + ")\nsleep 500 & echo $! >> " + pids + "\n" + PLAN + "\nwait";
        assertThat(alone(FILE, script(text), "--target", "1e9").code()).isZero();
        assertThat(Files.readAllLines(pids)).hasSize(3);
        for (String pid : Files.readAllLines(pids)) {
            Processes.assertEnds(Long.parseLong(pid));
        }
        assertThat(Path.of(Files.readString(problem).strip())).doesNotExist();
    }

    @Test
    void theProgramIsSentTheBestPlan() throws IOException {
        Path start = Files.writeString(folder.resolve("start.txt"), "6 5 4 3 2");
        Path heard = folder.resolve("heard");
        alone(FILE, script("head -n 1 > " + heard), "--start", start);
        assertThat(heard).hasContent("{\"routes\":[[\"6\",\"5\",\"4\",\"3\",\"2\"]]}");
    }

    @Test
    void thePythonExampleFindsAGoodPlan() {
        assumeTrue(Processes.has("python3"));
        Run run =
                alone("instances/uniform-20-s1.tsp", "python3 examples/python/relocate.py {problem}", "--target", 4000);
        assertThat(run.code()).isZero();
        assertThat(run.err()).doesNotContain("warning");
        assertThat(run.out()).contains("\"engines\":[\"external\"]");
    }

    @Test
    void benchRunsItBesideTheOthersAndACrashIsNoFault() throws IOException {
        Path out = folder.resolve("runs");
        Run run = Run.of("bench", FILE, "--external", script(PLAN + "; exit 3"), "--runs", 2, "--out", out);
        assertThat(run.code()).isZero();
        assertThat(run.err()).contains("external  seed 2: feasible", "ended with code 3");
    }

    @Test
    void benchNeverTakesTheRunsOfOneProgramForAnothers() throws IOException {
        Path out = folder.resolve("runs");
        Path file = Files.writeString(folder.resolve("mine.sh"), PLAN);
        Function<String, Run> bench =
                command -> Run.of("bench", FILE, "--external", command, "--runs", 1, "--out", out);
        assertThat(bench.apply("sh " + file).code()).isZero();
        Path log = out.toFile().listFiles()[0].toPath();
        String first = Files.readString(log);
        assertThat(bench.apply("sh " + file).err()).contains("All runs").doesNotContain("warning");
        assertThat(bench.apply("sh " + file + " fast").code()).isEqualTo(2);
        Files.writeString(file, PLAN + "; exit 0");
        assertThat(bench.apply("sh " + file).err()).contains("runs of another --external program");
        assertThat(log).hasContent(first);

        String unstated = first.replaceFirst("\"program\":\"\\w+\",", "");
        Files.writeString(log, unstated);
        assertThat(bench.apply("sh " + file).err()).contains("do not say which program", "All runs");
        assertThat(Run.of("report", out).code()).isZero();

        Files.writeString(
                log, first + first.replace("\"seed\":1", "\"seed\":2").replace("\"program\":\"", "\"program\":\"0"));
        assertThat(Run.of("report", out).err()).contains("different campaigns");
    }

    @ParameterizedTest
    @CsvSource({"no-such-program {problem},is not a program", "sh \"a,never closed", "' ',is empty"})
    void aBadCommandIsRefused(String command, String message) {
        Run run = alone(FILE, command);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
