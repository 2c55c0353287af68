package dev.hybrid.io.matrix;

import dev.hybrid.io.benchmark.MatrixLayout;
import dev.hybrid.io.text.CsvTable;
import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.ProblemBuilder;
import java.util.List;

/** A square matrix in a file of its own: a CSV, numbers between spaces, or the reply of OSRM's table service. */
public final class MatrixFile {
    private MatrixFile() {}

    /** The rows and columns in the order of the builder's stops. An infinite entry means that there is no road. */
    public static double[][] read(TextFile file, ProblemBuilder builder) {
        List<String> ids = builder.ids();
        new Tokens(file).requireWithinLimit(ids.size(), true);
        if (Json.startsIn(file)) {
            return new OsrmTable(Json.parse(file), builder).read();
        }
        CsvTable.Header widest = CsvTable.find(file, row -> row.cells().size() - 1);
        return widest == null ? spaced(file, ids.size()) : new MatrixCsv(widest.table(), ids).read();
    }

    /** The number of stops may stand on a line above. */
    private static double[][] spaced(TextFile file, int size) {
        Tokens tokens = new Tokens(file);
        tokens.number("an entry");
        if (size == 1 || tokens.hasNextOnLine()) {
            tokens = new Tokens(file);
        }
        double[][] rows = MatrixLayout.FULL_MATRIX.read(tokens, size);
        if (tokens.hasNext()) {
            throw tokens.errorAhead("the matrix goes on after " + size + " rows of " + size
                    + ". Give one row and one column for each stop.");
        }
        return rows;
    }
}
