package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Platform;
import dev.hybrid.roads.TinyMap;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;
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

    private static File[] archives(String parent) {
        return new File(parent).listFiles((in, name) -> name.endsWith(".zip"));
    }

    private static List<String> nativeJars(File archive) throws IOException {
        try (ZipFile zip = new ZipFile(archive)) {
            return zip.stream()
                    .map(entry -> entry.getName().replaceAll(".*/", ""))
                    .filter(name -> name.matches("ortools-(linux|darwin|win32).*"))
                    .toList();
        }
    }

    private Path unpack() throws Exception {
        String own = nativeJars(archives("target")[0]).stream()
                .filter(jar -> jar.contains(Platform.RESOURCE_PREFIX))
                .findAny()
                .orElseThrow();
        for (File archive : archives("target/platforms")) {
            if (nativeJars(archive).contains(own)) {
                run("unzip", "-q", archive.getAbsolutePath());
            }
        }
        return folder.resolve(archives("target")[0].getName().replace(".zip", ""));
    }

    @Test
    void eachPlatformHasAnArchiveWithItsLibrariesAlone() throws IOException {
        List<String> found = new ArrayList<>();
        for (File archive : archives("target/platforms")) {
            assertThat(nativeJars(archive)).hasSize(1);
            found.addAll(nativeJars(archive));
        }
        assertThat(found).hasSize(5).containsExactlyInAnyOrderElementsOf(nativeJars(archives("target")[0]));
    }

    @Test
    void aReadOnlyInstallKeepsItsClassArchiveInTheCacheAndPlansOnRoads() throws Exception {
        Path home = unpack();
        TinyMap.write(folder.resolve("town.osm.pbf"));
        Files.writeString(folder.resolve("stops.csv"), "id,lat,lon\nD,45.001,4\nA,45.03,4.02\n");
        run("chmod", "a+rwx", folder.toString());
        run("chmod", "a-w", home.toString());
        // Root may write anywhere.
        String user = System.getProperty("user.name").equals("root") ? "setpriv --reuid 65534 " : "";
        String said = run(
                "sh",
                "-c",
                "HYBRID_CACHE=cache JAVA_OPTS=-Xlog:class+load " + user
                        + "\"$0\" solve stops.csv --roads town.osm.pbf --budget 100; chmod u+w \"$1\"",
                home + "/bin/hybrid",
                home.toString());
        assertThat(said).contains("dev.hybrid.cli.Main source: shared objects file", "optimal: latency");
        assertThat(home.resolve("hybrid.jsa")).doesNotExist();
    }

    @Test
    void itSolvesASpreadsheetWithANativeSolverAndCompletesFlags() throws Exception {
        Path home = unpack();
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
