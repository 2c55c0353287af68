package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The plans under reports/records against the public instances. */
class RecordsTest {
    private static final Path FOLDER = Path.of("reports/records");

    /** The table's rows: the plan and its instance, the options, the old value, its source, ours and our bound. */
    static Stream<List<String>> records() throws IOException {
        return Files.readAllLines(FOLDER.resolve("README.md")).stream()
                .filter(line -> line.startsWith("| ["))
                .map(line -> Stream.of(line.substring(1).split("\\|"))
                        .map(cell -> cell.replace("`", "").strip())
                        .toList());
    }

    private static Path plan(List<String> row) {
        return FOLDER.resolve(row.get(0).replaceAll(".*\\(|\\)", ""));
    }

    @Test
    void everyPlanHasItsRow() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            assertThat(files.filter(file -> file.toString().endsWith(".json")))
                    .isNotEmpty()
                    .containsExactlyInAnyOrderElementsOf(
                            records().map(RecordsTest::plan).toList());
        }
    }

    @ParameterizedTest
    @MethodSource("records")
    void aPlanHasItsValueWhichLiesBetweenTheOldOneAndTheBound(List<String> row) {
        Path instance = Fixtures.benchmark(row.get(0).replaceAll("^\\[|].*", ""));
        Run run = Run.of(Stream.concat(
                        Stream.of("verify", instance, plan(row), "--json"),
                        Stream.of(row.get(1).split(" ")))
                .filter(word -> !word.equals(""))
                .toArray());
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(run.out()).contains("\"feasible\":true", "\"objective\":" + row.get(4) + ",");
        int sense = row.get(1).contains("prize") ? -1 : 1;
        assertThat(Stream.of(5, 4, 2)
                        .map(column -> sense * Double.parseDouble(row.get(column)))
                        .toList())
                .isSorted();
        assertThat(row.get(4)).isNotEqualTo(row.get(2));
    }
}
