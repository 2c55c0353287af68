package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hybrid.io.text.OutputFile;
import dev.hybrid.io.text.OutputKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No command loses a file of the user's. */
class OutputFilesTest {
    private static final String STOPS = "id,lat,lon,demand\nDepot,45,4,0\n\"Café, \"\"A\"\"\",45.01,4,2\nB,45,4.02,3\n";
    private static final String NO_PLAN = " --capacity 1";
    private static final List<String> USERS_OWN = List.of(
            STOPS,
            "id,D,A\nD,0,5\nA,5,0\n",
            "from,to,minutes\nD,A,5\n",
            "0 5\n5 0\n",
            "{\"durations\": [[0, 5], [5, 0]]}",
            "[[0, 5], [5, 0]]",
            "{\"stops\": [",
            "vehicle,capacity\nvan,3\n",
            "NAME : mine\nTYPE : TSP\n",
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<title>Our shop</title>");

    @TempDir
    private Path folder;

    @BeforeEach
    void writeStops() throws IOException {
        Files.writeString(folder.resolve("stops.csv"), STOPS);
    }

    /** A word that begins with @ is a file in the folder. */
    private Run run(String line) {
        return Run.of(Stream.of(line.split(" ", -1))
                .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
                .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "solve @stops.csv --output, a.json",
        "solve @stops.csv --output, a.csv",
        "solve @stops.csv --output, a.xlsx",
        "solve @stops.csv --output, a.geojson",
        "solve @stops.csv --output, a.gpx",
        "solve @stops.csv --output, a.sol",
        "solve @stops.csv --output, a.tour",
        "solve @stops.csv --report, a.html",
        "matrix @stops.csv --output, a.csv",
        "export instances/uniform-5-s1.tsp --format lp --output, a.csv",
        "export instances/uniform-5-s1.tsp --output, a.mps",
        "export instances/uniform-5-s1.tsp --mip-start, a.mst",
        "export instances/uniform-5-s1.tsp --model fi+ --mip-start, a.sol",
        "export instances/uniform-5-s1.tsp --mip-start, a.cbc",
        "generate --output, a.txt",
        "generate --customers 5 --window-width 50 --robust independent --output, a.tsp"
    })
    void anOutputReplacesItsOwnKindAndNothingElse(String command, String name) throws IOException {
        Path file = folder.resolve(name);
        for (String own : USERS_OWN) {
            Files.writeString(file, own);
            Run refused = run(command + " @" + name);
            assertThat(refused.code()).as(own).isEqualTo(2);
            assertThat(refused.err()).contains(file + ": it is not", "would be lost");
            assertThat(Files.readString(file)).isEqualTo(own);
        }
        Files.writeString(file, "");
        for (int time = 0; time < 2; time++) {
            Run run = run(command + " @" + name);
            assertThat(run.code()).as(run.err()).isZero();
            assertThat(file).isNotEmptyFile();
        }
    }

    @Test
    void aPlanAndAMatrixDoNotReplaceEachOther() {
        assertThat(run("matrix @stops.csv --output @times.csv").code()).isZero();
        assertThat(run("solve @stops.csv --output @plan.csv").code()).isZero();
        assertThat(run("solve @stops.csv --output @times.csv").code()).isEqualTo(2);
        assertThat(run("matrix @stops.csv --output @plan.csv").code()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --start @plan.json"})
    void aSolveWithoutAPlanKeepsTheEarlierOne(String start) throws IOException {
        String solve = "solve @stops.csv --output @plan.json --report @plan.html";
        assertThat(run(solve + NO_PLAN).code()).isEqualTo(3);
        assertThat(run(solve + NO_PLAN).err()).doesNotContain("not written");
        assertThat(run(solve).code()).isZero();
        String plan = Files.readString(folder.resolve("plan.json"));
        String page = Files.readString(folder.resolve("plan.html"));
        Run failed = run(solve + start + NO_PLAN + " --output @why.json");
        assertThat(failed.code()).isEqualTo(3);
        assertThat(failed.err()).contains("plan.json was not written. It still holds the earlier plan.");
        assertThat(Files.readString(folder.resolve("plan.json"))).isEqualTo(plan);
        assertThat(Files.readString(folder.resolve("plan.html"))).isEqualTo(page);
        assertThat(folder.resolve("why.json")).content().contains("infeasible");
    }

    @Test
    void aTypedStartIsReplacedOnlyByAPlanThatServesAStop() throws IOException {
        Path plan = Files.writeString(folder.resolve("plan.json"), "[\"B\"]");
        String replan = "solve @stops.csv --start @plan.json --output @plan.json";
        assertThat(run(replan + NO_PLAN).code()).isEqualTo(3);
        assertThat(run(replan + NO_PLAN + " --penalty 5").err()).contains("serves no stop");
        assertThat(plan).hasContent("[\"B\"]");
        assertThat(run(replan).code()).isZero();
        assertThat(plan).content().contains("optimal");
    }

    @ParameterizedTest
    @CsvSource({
        "solve @stops.csv --output @full.csv --output @b.json, full.csv, b.json",
        "solve @stops.csv --output @full.csv --report @b.html, full.csv, b.html",
        "export instances/uniform-5-s1.tsp --output @full.lp --mip-start @b.mst, full.lp, b.mst"
    })
    void aFullDiskStopsOnlyItsOwnOutput(String line, String full, String other) throws IOException {
        assumeTrue(Files.isWritable(Path.of("/dev/full")));
        Files.createSymbolicLink(folder.resolve(full), Path.of("/dev/full"));
        Run run = run(line);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(full + ": it cannot be written");
        assertThat(folder.resolve(other)).isNotEmptyFile();
    }

    @Test
    void aFileThatIsSavedDuringTheWorkIsKept() throws IOException {
        Path path = folder.resolve("late.txt");
        OutputFile file = new OutputFile(path, OutputKind.beginning("a plan", "plan"), List.of());
        Files.writeString(path, "notes");
        assertThatThrownBy(() -> file.write(out -> out.write("plan"))).hasMessageContaining("would be lost");
        assertThat(path).hasContent("notes");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("late.txt", "stops.csv");
    }

    @Test
    void aReportGoesAroundTheUsersFiles() throws IOException {
        Files.copy(Path.of("src/test/resources/released-runs/runs-1.jsonl"), folder.resolve("runs.jsonl"));
        List<String> taken = List.of("index.html", "report.md", "gaps.csv");
        for (String name : taken) {
            Files.writeString(folder.resolve(name), "mine");
        }
        Run run = Run.of("report", folder);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(taken);
        assertThat(folder.resolve("runs.csv")).isNotEmptyFile();
        for (String name : taken) {
            assertThat(folder.resolve(name)).hasContent("mine");
            Files.delete(folder.resolve(name));
        }
        assertThat(Run.of("report", folder).code()).isZero();
        assertThat(Run.of("report", folder).err()).contains("Wrote");
    }
}
