package dev.hybrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Writes small sheets into a folder, and solves them. In a text, a slash starts the next row. */
record Sheets(Path folder) {
    Path file(String rows) throws IOException {
        return lines(List.of(rows.split("/", -1)));
    }

    Path lines(List<String> rows) throws IOException {
        return Files.write(Files.createTempFile(folder, "sheet", ".csv"), rows);
    }

    /** The stops are a path or a text. */
    Run solve(Object stops, Object... flags) throws IOException {
        Object file = stops instanceof String rows ? file(rows) : stops;
        return Run.of(Stream.concat(Stream.of("solve", file, "--json", "--quiet", "--threads=1"), Stream.of(flags))
                .toArray());
    }

    /** The optimum. */
    double value(Object stops, Object... flags) throws IOException {
        Run run = solve(stops, flags);
        assertThat(run.code()).as(run.err()).isZero();
        Json result = Json.parse(new TextFile("result", run.out()));
        assertThat(result.get("status").text()).isEqualTo("optimal");
        return result.get("objective").numberOr(Double.NaN);
    }
}
