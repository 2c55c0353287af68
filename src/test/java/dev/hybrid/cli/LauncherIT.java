package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged command, as a process of its own. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private static final Path LAUNCHER = Path.of("hybrid").toAbsolutePath();
    private static final String INSTANCE =
            Path.of("instances/uniform-5-s1.tsp").toAbsolutePath().toString();

    @TempDir
    Path folder;

    private final Map<String, String> environment = new HashMap<>();

    private Process start(Path launcher, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(launcher.toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().putAll(environment);
        return builder.directory(folder.toFile())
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
        Processes.assertEnds(child.pid());
    }

    @Test
    void theChildDiesEvenWhenTheCommandIsKilledOutright() throws Exception {
        Process process = startLongSolve();
        ProcessHandle child = solver(process).orElseThrow();
        process.toHandle().destroyForcibly();
        Processes.assertEnds(child.pid());
    }

    @Test
    void anExternalProgramsChildDiesEvenWhenTheCommandIsKilledOutright() throws Exception {
        String program = "sh -c 'sleep 500 & echo $! > pid; echo ready; wait'";
        Process process = start(
                LAUNCHER, "solve", "--heuristic", "none", "--exact", "none", "--budget", "600", "--external", program);
        while (process.isAlive() && !Files.readString(folder.resolve("err")).contains("ready")) {
            Thread.sleep(50);
        }
        process.toHandle().destroyForcibly();
        Processes.assertEnds(
                Long.parseLong(Files.readString(folder.resolve("pid")).strip()));
    }

    @Test
    void theJavaExampleCompilesAgainstTheJarAloneAndIsFoundOnTheClassPath() throws Exception {
        String[] options = {"-cp", "target/library/hybrid.jar", "-d", folder.toString(), "examples/java/SwapSearch.java"
        };
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, options))
                .isZero();
        environment.put(
                "HYBRID_CLASSPATH",
                folder + File.pathSeparator + Path.of("examples/java").toAbsolutePath());
        assertThat(start(
                                LAUNCHER,
                                "solve",
                                "--heuristic",
                                "swap",
                                "--exact",
                                "none",
                                "--iterations",
                                "999",
                                "--budget",
                                "100")
                        .waitFor())
                .isZero();
        assertThat(folder.resolve("out")).content().contains("Found by swap");
        assertThat(start(LAUNCHER, "bench", INSTANCE, "--engines", "swap", "--iterations", "99", "--out", "runs")
                        .waitFor())
                .isZero();
        assertThat(folder.resolve("err")).content().contains("swap  seed 5: feasible");
    }

    @Test
    void slurmJobsGetTheJavaOptionsAndARefusedReportStillShowsTheArray() throws Exception {
        Path sbatch = Files.writeString(
                folder.resolve("sbatch"),
                "#!/bin/sh\ncat >> scripts\ncase $* in *--array*) echo 4711 ;; *) echo over quota; exit 1 ;; esac\n");
        assertThat(sbatch.toFile().setExecutable(true)).isTrue();
        environment.put("PATH", folder + File.pathSeparator + System.getenv("PATH"));
        environment.put("JAVA_OPTS", "-Xmx700m  -Dx=$y");
        assertThat(start(LAUNCHER, "bench", INSTANCE, "--engines", "search", "--out", "runs", "--slurm")
                        .waitFor())
                .isEqualTo(2);
        assertThat(folder.resolve("out")).content().contains("Job 4711");
        assertThat(folder.resolve("err")).content().contains("over quota", "hybrid report");
        assertThat(folder.resolve("scripts")).content().contains("'-Xmx700m' '-Dx=$y' '-cp'");
    }
}
