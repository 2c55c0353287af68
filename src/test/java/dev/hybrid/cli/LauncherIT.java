package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged command, as a process of its own. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private static final Path LAUNCHER = Path.of("hybrid").toAbsolutePath();

    @TempDir
    Path folder;

    private Process start(Path launcher, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(launcher.toString()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile())
                .start();
    }

    /** Starts a solve that cannot finish, and waits until its solver's process runs. */
    private Process startLongSolve() throws Exception {
        Process process = start(LAUNCHER, "solve", "--exact", "scip", "--model", "fi", "--budget", "600", "--json");
        while (process.isAlive() && solver(process).isEmpty()) {
            Thread.sleep(50);
        }
        return process;
    }

    private static Optional<ProcessHandle> solver(Process process) {
        return process.children()
                .filter(child -> child.info().commandLine().orElse("").contains("library.path"))
                .findAny();
    }

    private static void assertEnds(ProcessHandle child) throws InterruptedException {
        // A killed parent leaves its child to an init that may never collect it, but then it has no command any more.
        for (long waited = 0; child.info().command().isPresent(); waited += 50) {
            assertThat(waited).isLessThan(Fixtures.AMPLE.toMillis());
            Thread.sleep(50);
        }
    }

    @Test
    void worksThroughALinkFromAnotherFolder() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("my hybrid"), LAUNCHER);
        assertThat(start(link, "generate", "--customers", "8", "--output", "a b.tsp")
                        .waitFor())
                .isZero();
        assertThat(start(link, "solve", "a b.tsp", "--budget", "100").waitFor()).isZero();
        assertThat(folder.resolve("out")).content().startsWith("optimal");
    }

    @Test
    void aSignalPrintsTheBestPlanAndLeavesNoChild() throws Exception {
        Process process = startLongSolve();
        ProcessHandle child = solver(process).orElseThrow();
        process.toHandle().destroy();
        assertThat(process.waitFor()).isZero();
        assertThat(folder.resolve("out")).content().contains("\"status\":\"feasible\"");
        assertEnds(child);
    }

    @Test
    void theChildDiesEvenWhenTheCommandIsKilledOutright() throws Exception {
        Process process = startLongSolve();
        ProcessHandle child = solver(process).orElseThrow();
        process.toHandle().destroyForcibly();
        assertEnds(child);
    }
}
