package dev.hybrid.io;

import dev.hybrid.problem.Internal;
import java.util.List;

/** A square matrix in a file of its own: a row for each stop in the instance's order, perhaps after their number. */
@Internal
public final class MatrixFile {
    private MatrixFile() {}

    public static double[][] read(TextFile file, List<String> ids) {
        int size = ids.size();
        Tokens tokens = new Tokens(file);
        tokens.requireWithinLimit(size, true);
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
