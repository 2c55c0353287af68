package dev.hybrid.io.benchmark;

import dev.hybrid.io.sheet.Headings;
import dev.hybrid.io.text.CsvTable;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A CSV of published values, with the columns file and value, and perhaps options. */
public final class BestKnown {
    private record Entry(String name, Set<String> flags, CsvTable.Row row) {}

    private final TextFile file;
    private final int valueColumn;
    private final List<Entry> entries = new ArrayList<>();

    public BestKnown(TextFile file) {
        this.file = file;
        CsvTable.Header header = CsvTable.find(
                file,
                row -> row.cells().stream().map(Headings::key).toList().containsAll(List.of("file", "value")) ? 1 : 0);
        if (header == null) {
            throw file.error("there is no header with the columns file and value. Add one.");
        }
        List<String> keys = header.row().cells().stream().map(Headings::key).toList();
        valueColumn = keys.indexOf("value");
        header.forEachBelow(row -> entries.add(
                new Entry("/" + row.cell(keys.indexOf("file")), flags(row.cell(keys.indexOf("options"))), row)));
    }

    /** The value on the one row whose file ends this path and whose options, if it has any, are these. */
    public BigDecimal of(Path path, String options) {
        String whole = path.toAbsolutePath().normalize().toString().replace('\\', '/');
        List<Entry> named =
                entries.stream().filter(entry -> whole.endsWith(entry.name())).toList();
        List<Entry> exact = named.stream()
                .filter(entry -> entry.flags().equals(flags(options)))
                .toList();
        List<Entry> found = exact.isEmpty()
                ? named.stream().filter(entry -> entry.flags().isEmpty()).toList()
                : exact;
        if (found.size() != 1) {
            throw file.error(found.size() + " rows are for " + path + (options.isEmpty() ? "" : " with " + options)
                    + ". Give it one, with the same options.");
        }
        String value = found.get(0).row().cell(valueColumn);
        if (!value.matches("-?\\d{1,18}(\\.\\d{1,18})?")) {
            throw file.error(
                    found.get(0).row().line(),
                    "the value is " + Tokens.quote(value) + ". Give a number, with a decimal point if any.");
        }
        return new BigDecimal(value);
    }

    private static Set<String> flags(String options) {
        return Stream.of(options.split("--"))
                .map(flag -> flag.strip().replaceFirst("[\\s=]+", " "))
                .filter(flag -> !flag.isEmpty())
                .collect(Collectors.toSet());
    }
}
