package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.Fixtures;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Stream;

/** Other programs, for the tests that need them. */
final class Processes {
    private Processes() {}

    static boolean has(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> new File(folder, program).canExecute());
    }

    /** Runs a program that must succeed, and returns what it printed. */
    static String run(Object... words) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Arrays.stream(words).map(String::valueOf).toList())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
        return said;
    }

    /** A killed parent leaves its child to an init that may never collect it, but then it has no command any more. */
    static void assertEnds(long pid) throws InterruptedException {
        for (long waited = 0;
                ProcessHandle.of(pid).flatMap(child -> child.info().command()).isPresent();
                waited += 50) {
            assertThat(waited).isLessThan(Fixtures.AMPLE.toMillis());
            Thread.sleep(50);
        }
    }
}
