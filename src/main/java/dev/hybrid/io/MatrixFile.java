package dev.hybrid.io;

import dev.hybrid.problem.Internal;
import dev.hybrid.problem.ProblemBuilder;
import java.util.Arrays;
import java.util.List;

/** A square matrix in a file of its own: a CSV, numbers between spaces, or the reply of OSRM's table service. */
@Internal
public final class MatrixFile {
    private MatrixFile() {}

    /** The rows and columns in the order of the builder's stops. An infinite entry means that there is no road. */
    public static double[][] read(TextFile file, ProblemBuilder builder) {
        List<String> ids = builder.ids();
        new Tokens(file).requireWithinLimit(ids.size(), true);
        if (Json.startsIn(file)) {
            return osrm(Json.parse(file), builder);
        }
        Table.Header widest = Table.find(file, row -> row.cells().size() - 1);
        return widest == null ? spaced(file, ids.size()) : new MatrixCsv(widest.table(), ids).read();
    }

    /** Its durations are seconds. They become minutes if the stops have clock times or lie on the globe. */
    private static double[][] osrm(Json reply, ProblemBuilder builder) {
        if (reply.isList() || reply.get("durations").isNull()) {
            throw reply.error("there are no \"durations\". Give the reply of OSRM's"
                    + " table service to a request that succeeded, or a CSV.");
        }
        double[][] rows = reply.get("durations").matrix(builder.ids().size());
        if (!builder.presentation().minutes()) {
            builder.remark("The matrix is in seconds, so all other times must be too.");
            return rows;
        }
        for (double[] row : rows) {
            Arrays.setAll(row, column -> row[column] / 60);
        }
        return rows;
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
