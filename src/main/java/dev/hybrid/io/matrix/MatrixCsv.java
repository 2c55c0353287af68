package dev.hybrid.io.matrix;

import dev.hybrid.io.text.CsvTable;
import dev.hybrid.io.text.IdIndex;
import dev.hybrid.io.text.NumberParser;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A matrix as a CSV. Its shape says whether the first row and the first column are ids, which may be in any order. */
final class MatrixCsv {
    private final CsvTable table;
    private final Map<String, Integer> places = new HashMap<>();
    private final IdIndex stops;
    private final int size;
    private final NumberParser numerals;
    private int count;
    private int lastLine;
    private boolean labelled;
    private CsvTable.@Nullable Row first;
    private final int[] columns;

    MatrixCsv(CsvTable table, List<String> ids) {
        this.table = table;
        size = ids.size();
        stops = new IdIndex(ids);
        ids.forEach(id -> places.put(id, places.size()));
        columns = IntStream.range(0, size).toArray();
        numerals = new NumberParser(
                table.separator, action -> table.forEach(row -> row.cells().forEach(action)));
    }

    double[][] read() {
        forEachRow(this::measure);
        CsvTable.Row top = Objects.requireNonNull(first);
        boolean headed = count > size
                || top.cells().stream().skip(1).anyMatch(cell -> stops.find(cell) >= 0 && !cell.matches("[\\d.,]+"));
        if (count != size + (headed ? 1 : 0)) {
            throw table.file.error(
                    lastLine,
                    "the matrix has " + (count - (headed ? 1 : 0)) + " rows for " + size + " stops"
                            + (headed ? mismatch(top) : "") + ". Give one row and one column for each stop.");
        }
        if (headed) {
            readHeader(top);
        } else if (labelled) {
            // Without a header, the columns are in the order of the rows.
            List<String> labels = new ArrayList<>();
            forEachRow(row -> labels.add(row.cell(0)));
            readHeader(new CsvTable.Row(top.line(), labels));
        }
        double[][] rows = new double[size][];
        count = 0;
        forEachRow(row -> {
            if (!headed || row.line() > top.line()) {
                int from = table.file.located(row.line(), () -> labelled ? place(row.cell(0), rows) : columns[count++]);

                rows[from] = table.file.located(row.line(), () -> entries(row, from));
            }
        });
        return rows;
    }

    /** Leaves out a title, which has one cell. */
    private void forEachRow(Consumer<CsvTable.Row> action) {
        table.forEach(row -> {
            if (row.cells().size() > 1 || (first != null && row.line() > first.line())) {
                action.accept(row);
            }
        });
    }

    private void measure(CsvTable.Row row) {
        first = first == null ? row : first;
        lastLine = row.line();
        labelled = ++count == 2
                ? row.cells().size() > size || !row.cell(0).matches("(?i)[\\d.,e+-]*|inf|infinity|null|none|nan|∞")
                : labelled;
    }

    private void readHeader(CsvTable.Row top) {
        int corner = top.cells().size() - size;
        if (corner < 0 || corner > 1) {
            throw table.file.error(top.line(), wrongWidth(top.cells().size() - (labelled ? 1 : 0)));
        }
        Object[] taken = new Object[size];
        for (int column = 0; column < size; column++) {
            String id = top.cell(column + corner);
            columns[column] = table.file.located(top.line(), () -> place(id, taken));
            taken[columns[column]] = id;
        }
    }

    private int place(String label, Object[] taken) {
        int place = stops.find(label);
        if (place < 0) {
            throw new InputException(Tokens.quote(label) + " is not among the " + size
                    + " stops. Label the matrix with their ids, or give"
                    + " one row and one column for each in their order.");
        }
        if (taken[place] != null) {
            throw new InputException(Tokens.quote(label) + " labels two rows or columns. Give each stop one.");
        }
        return place;
    }

    private double[] entries(CsvTable.Row row, int from) {
        int skipped = labelled ? 1 : 0;
        int width = row.cells().size() - skipped;
        if (width != size && !(width == size - 1 && columns[size - 1] == from)) {
            throw new InputException(wrongWidth(width));
        }
        double[] entries = new double[size];
        for (int column = 0; column < size; column++) {
            entries[columns[column]] =
                    columns[column] == from ? 0 : MatrixEntries.parse(row.cell(column + skipped), numerals);
        }
        return entries;
    }

    private String wrongWidth(int width) {
        return "the row has " + width + " entries for " + size + " stops. Give one row and one column for each stop.";
    }

    /** Names a stop that the header lacks, or else a label that is no stop. */
    private String mismatch(CsvTable.Row top) {
        IdIndex labels = new IdIndex(top.cells());
        return Stream.concat(
                        places.keySet().stream()
                                .filter(id -> labels.find(id) < 0)
                                .sorted()
                                .map(id -> ", and lacks " + Tokens.quote(id)),
                        top.cells().stream()
                                .skip(1)
                                .filter(label -> stops.find(label) < 0)
                                .map(label -> ", and " + Tokens.quote(label) + " is no stop"))
                .findFirst()
                .orElse("");
    }
}
