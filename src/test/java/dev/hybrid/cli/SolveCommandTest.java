package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
    private static final String SMALL = "instances/uniform-10-s1.tsp";

    @TempDir
    Path folder;

    @Test
    void theJsonHasTheKeysOfTheContract() {
        Run run = Run.withInput(Run.of("generate", "--customers", 6).out(), "solve", "-", "--json", "--budget", 100);
        assertThat(run.code()).isZero();
        assertThat(run.out())
                .hasLineCount(1)
                .startsWith("{\"format\":1,\"status\":\"optimal\",\"proof\":\"certified\"");
        for (String key :
                "objective bound gap routes unvisited conflict schedule problem engines trace seconds seed certificate"
                        .split(" ")) {
            assertThat(run.out()).contains("\"" + key + "\":");
        }
    }

    @Test
    void theSampleSaysThatItIsOneAndAPipeGetsPlainLines() {
        Run run = Run.of("solve", "--exact", "cp-sat", "--budget", 100);
        assertThat(run.err()).contains("built-in sample", "40 customers").doesNotContain("\r", "\u001b");
        assertThat(run.out()).startsWith("optimal: latency").contains("by dp and cp-sat:layered", "; certified: ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "solve missing.tsp|no such file",
                "solve instances|this is a folder",
                "solve --budget 0|more than 0 seconds",
                "solve --budget NaN|more than 0 seconds",
                "solve --threads 0|number of threads",
                "solve --gap 5|0.05 for 5%",
                "solve --exact gurobi|Use one of: auto, none",
                "solve --exact none,scip|stand alone",
                "solve --exact none --heuristic none|nothing would run",
                "solve --depot 99|not among the stops",
                "solve --output nowhere/result.json|folder does not exist",
                "solve --output result.xyz|names no format",
                "solve --budgte 3|--budget",
                "generate --customers 99999|past the limit",
                "sovle|solve"
            })
    void badUsageGetsAMessageAndExitTwo(String line, String message) {
        Run run = Run.of((Object[]) line.split(" "));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message).doesNotContain("Exception", "\tat ");
    }

    @Test
    void nothingIsOverwrittenOnBadInputAndAnInputNeverIs() throws IOException {
        Path kept = Files.writeString(folder.resolve("kept.json"), "precious");
        assertThat(Run.withInput("DIMENSION: 3", "solve", "-", "--output", kept).code())
                .isEqualTo(2);
        assertThat(Run.of("solve", kept, "--output", kept).err()).contains("also an input");
        assertThat(kept).hasContent("precious");
        assertThat(folder.toFile().list()).containsExactly("kept.json");
    }

    @Test
    void aTourThatWeWriteVerifies() {
        Path tour = folder.resolve("best.tour");
        assertThat(Run.of("solve", SMALL, "--output", tour, "--budget", 100).code())
                .isZero();
        assertThat(Run.of("verify", SMALL, tour, "--optimal", "--budget", 100).out())
                .contains("optimality: certified");
    }
}
