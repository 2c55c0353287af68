package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked outside the checkout. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
    @TempDir
    Path folder;

    private String run(String... command) throws Exception {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
        return said;
    }

    @Test
    void itSolvesASpreadsheetWithANativeSolverAndCompletesFlags() throws Exception {
        File[] archives = new File("target").listFiles((parent, name) -> name.endsWith(".zip"));
        assertThat(archives).hasSize(1);
        run("unzip", "-q", archives[0].getAbsolutePath());
        Path home = folder.resolve(archives[0].getName().replace(".zip", ""));
        assertThat(run(
                        home + "/bin/hybrid",
                        "solve",
                        home + "/instances/deliveries.csv",
                        "--exact",
                        "cp-sat",
                        "--budget",
                        "100",
                        "--report",
                        "plan.html"))
                .contains("optimal: latency", "cp-sat:circuit");
        assertThat(folder.resolve("plan.html")).content().contains("Pharmacy");
        assertThat(home.resolve("bin/hybrid.bat")).content().contains("dev.hybrid.cli.Main %*\r\n");
        assertThat(run(
                        "bash",
                        "-c",
                        "source \"$0\"; COMP_WORDS=(hybrid solve --veh); COMP_CWORD=2;"
                                + " COMP_LINE='hybrid solve --veh'; _complete_hybrid; echo $COMPREPLY",
                        home + "/completion/hybrid.bash"))
                .contains("--vehicles");
    }
}
