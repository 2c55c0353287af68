package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The report in headless Chromium. Skipped where there is none on the PATH. */
class PageIT {
    /** Shows the page in a frame as wide as a phone, and writes down its measures. */
    private static final String PHONE = """
            <iframe src="plan.html" width="375" height="700" onload="
              const page = this.contentDocument;
              const drawn = [...page.querySelectorAll('figure')].filter(figure => figure.offsetHeight > 100).length;
              document.title = 'overflow ' + (page.documentElement.scrollWidth - page.documentElement.clientWidth)
                  + ', figures ' + drawn;"></iframe>
            """;

    @TempDir
    Path folder;

    private String chromium(String... arguments) throws Exception {
        assumeTrue(Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(entry -> Files.isExecutable(Path.of(entry, "chromium"))));
        List<String> command = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--allow-file-access-from-files",
                "--user-data-dir=" + folder.resolve("profile")));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isZero();
        return said;
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 1000})
    void itFitsAPhoneAndPrints(int customers) throws Exception {
        String instance = Run.of("generate", "--customers", customers, "--window-width", 200, "--vehicles", 4)
                .out();
        Path page = folder.resolve("plan.html");
        assertThat(Run.withInput(instance, "solve", "-", "--target", "1e9", "--budget", 100, "--report", page)
                        .code())
                .isZero();
        Path phone = Files.writeString(folder.resolve("phone.html"), PHONE);
        assertThat(chromium("--dump-dom", phone.toUri().toString()))
                .containsPattern("<title>overflow 0, figures [3-7]</title>");
        chromium("--print-to-pdf=" + folder.resolve("plan.pdf"), page.toUri().toString());
        assertThat(Files.size(folder.resolve("plan.pdf"))).isGreaterThan(10_000);
    }
}
