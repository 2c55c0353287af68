package dev.hybrid.bench;

import dev.hybrid.report.NumberText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What runs are timed on. It names no host, since run files get published. */
final class Machine {
    static final String DESCRIPTION =
            processor() + ", " + NumberText.count(Runtime.getRuntime().availableProcessors(), "core") + ", "
                    + System.getProperty("os.name") + ", Java " + System.getProperty("java.version");

    private Machine() {}

    private static String processor() {
        String fallback = System.getenv().getOrDefault("PROCESSOR_IDENTIFIER", System.getProperty("os.arch"));
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst()
                    .orElse(fallback);
        } catch (IOException | UncheckedIOException e) {
            return fallback;
        }
    }
}
