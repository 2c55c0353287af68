package dev.hybrid.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs Jazzer on the readers, in a JVM of its own with a small heap. docs/architecture.md has the long run. */
class FuzzTest {
    /** The length of the long run. Without it, the run is a fixed number of inputs from a fixed seed. */
    private static final int SECONDS = Integer.getInteger("fuzz.seconds", 0);

    private static final int QUICK_INPUTS = 400;
    private static final Path FINDINGS = Path.of("target", "fuzz");

    /** The readers call none of what these detectors watch, and loading them takes seconds. */
    private static final String UNUSED_DETECTORS = Stream.of(
                    "ClojureLangHooks",
                    "Deserialization",
                    "ExpressionLanguageInjection",
                    "LdapInjection",
                    "NamingContextLookup",
                    "ScriptEngineInjection",
                    "SqlInjection",
                    "TemplateInjection",
                    "UnsafeSanitizer",
                    "XPathInjection",
                    "XmlParserSsrfGuidance")
            .map(name -> "com.code_intelligence.jazzer.sanitizers." + name)
            .collect(Collectors.joining(File.pathSeparator));

    @Test
    void anyInputGivesAResultOrAClearRefusal(@TempDir Path corpus) throws IOException, InterruptedException {
        for (Target target : Target.values()) {
            List<String> seeds = Seeds.of(target);
            for (int index = 0; index < seeds.size(); index++) {
                String seed = seeds.get(index);
                assertThat(target.accepts(seed.getBytes(UTF_8))).as(seed).isTrue();
                Files.writeString(corpus.resolve(target + "-" + index), target.ordinal() + seed);
            }
        }
        Path log = Files.createDirectories(FINDINGS).resolve("jazzer.log");
        Process jazzer = new ProcessBuilder(command(corpus))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            int exit = jazzer.waitFor();
            List<String> lines = Files.readAllLines(log, ISO_8859_1).stream()
                    .filter(line -> !line.startsWith("#") && !line.startsWith("INFO:"))
                    .toList();
            assertThat(exit).as("%s", String.join("\n", lines)).isZero();
            assertThat(String.join("\n", lines)).doesNotContain("== Java Exception");
            assertThat(lines).anyMatch(line -> line.matches("Done \\d+ runs.*"));
        } finally {
            jazzer.destroyForcibly();
        }
    }

    private static List<String> command(Path corpus) {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=" + (SECONDS > 0 ? 4 : 1),
                "-XX:-OmitStackTraceInFastThrow",
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + Target.class.getName(),
                "--disabled_hooks=" + UNUSED_DETECTORS,
                "--keep_going=10",
                "--instrumentation_includes=dev.hybrid.**",
                "--reproducer_path=" + FINDINGS,
                "-artifact_prefix=" + FINDINGS + File.separator,
                "-dict=src/test/resources/fuzz/tokens.dict",
                "-max_len=4096",
                // Only a hang takes this long on one input.
                "-timeout=30",
                // A child reports its parent's peak as its own, so the cap on the heap is the only one.
                "-rss_limit_mb=0",
                // libFuzzer draws a seed of its own for 0.
                "-seed=" + (SECONDS > 0 ? 0 : 1),
                SECONDS > 0 ? "-max_total_time=" + SECONDS : "-runs=" + QUICK_INPUTS,
                corpus.toString());
    }
}
