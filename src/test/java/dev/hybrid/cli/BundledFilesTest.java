package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The files in the repository are what the commands make today. */
class BundledFilesTest {
    static Stream<Path> instances() throws IOException {
        return Files.list(Path.of("instances")).filter(file -> !file.toString().matches(".*\\.(md|csv|json)"));
    }

    @ParameterizedTest
    @MethodSource("instances")
    void anInstanceIsWhatItsCommentSays(Path file) throws IOException {
        String command = Files.readAllLines(file).get(1).replace("COMMENT : hybrid ", "");
        assertThat(file).hasContent(Run.of((Object[]) command.split(" ")).out());
    }

    @ParameterizedTest
    @CsvSource({"fi,fi", "fi+,fi-plus", "ns,ns", "layered,layered"})
    void anExampleModelIsCurrent(String model, String name) {
        String instance = Run.of("generate", "--customers", 3).out();
        assertThat(Path.of("models", name + ".lp"))
                .hasContent(
                        Run.withInput(instance, "export", "-", "--model", model).out());
    }
}
