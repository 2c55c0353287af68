package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

class ProveCommandTest {
    private static final String INSTANCE = "instances/uniform-15-s1.tsp";

    @TempDir
    Path folder;

    @Test
    void aFolderEndsWithAResultThatVerifiesAndServesNoOtherProblem() {
        Run run = Run.of("prove", INSTANCE, "--work", folder, "--budget", 100, "--exact", "none", "--iterations", 1);
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(run.err()).contains("parts: 0 open, 1 closed");
        assertThat(folder.resolve("result.json")).content().contains("path-tree");
        assertThat(Run.of("verify", INSTANCE, folder.resolve("result.json"), "--budget", 100)
                        .out())
                .contains("optimality: certified");
        assertThat(Run.of("prove", INSTANCE, "--work", folder, "--json").out()).contains("\"proof\":\"certified\"");

        Run other = Run.of("prove", INSTANCE, "--work", folder, "--count-return");
        assertThat(other.code()).isEqualTo(2);
        assertThat(other.err()).contains("another problem");
        assertThat(Run.of("prove", INSTANCE, "--work", folder, "--objective", "makespan")
                        .err())
                .contains("Use solve");
    }

    @Test
    void aStoredFolderGivesItsResultAgainFromItsParts() throws IOException {
        Path stored = Path.of("src/test/resources/proof-folder-1");
        Files.createDirectory(folder.resolve("parts"));
        for (String file : List.of("proof.json", "parts/root.json.gz")) {
            Files.copy(stored.resolve(file), folder.resolve(file));
        }
        Run run = Run.of("prove", INSTANCE, "--work", folder, "--budget", 100, "--exact", "none", "--iterations", 1);
        assertThat(run.out()).as(run.err()).contains("optimal");
        assertThat(folder.resolve("parts/root.json.gz")).hasSameBinaryContentAs(stored.resolve("parts/root.json.gz"));
        assertThat(Run.of("verify", INSTANCE, stored.resolve("result.json"), "--budget", 100)
                        .out())
                .contains("optimality: certified");
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "HYBRID_SLURM", matches = "1")
    void workersOnSlurmShareOneFolder() throws Exception {
        Path work = folder.resolve("it's $HOME 100%");
        Run run = Run.of(
                "prove",
                INSTANCE,
                "--work",
                work,
                "--budget",
                100,
                "--exact",
                "none",
                "--iterations",
                1,
                "--slurm",
                "--jobs",
                2);
        assertThat(run.out()).as(run.err()).contains("2 workers");
        Path result = work.resolve("result.json");
        for (long waited = 0;
                !Files.exists(result) || !Files.readString(result).contains("\"certified\"");
                waited += 200) {
            assertThat(waited).isLessThan(Fixtures.AMPLE.toMillis());
            Thread.sleep(200);
        }
        assertThat(Run.of("verify", INSTANCE, result, "--budget", 100).out()).contains("optimality: certified");
        while (new ProcessBuilder("squeue", "--noheader", "--name=hybrid-prove")
                        .start()
                        .getInputStream()
                        .read()
                >= 0) {
            Thread.sleep(200);
        }
    }
}
