package dev.hybrid.io.benchmark;

import dev.hybrid.io.text.Tokens;

/** TSPLIB's orders of matrix entries. A triangle by columns is the opposite triangle by rows. */
public enum MatrixLayout {
    FULL_MATRIX(true, true, true),
    UPPER_ROW(false, false, true),
    LOWER_ROW(true, false, false),
    UPPER_DIAG_ROW(false, true, true),
    LOWER_DIAG_ROW(true, true, false),
    UPPER_COL(true, false, false),
    LOWER_COL(false, false, true),
    UPPER_DIAG_COL(true, true, false),
    LOWER_DIAG_COL(false, true, true);

    private final boolean below;
    private final boolean diagonal;
    private final boolean above;

    MatrixLayout(boolean below, boolean diagonal, boolean above) {
        this.below = below;
        this.diagonal = diagonal;
        this.above = above;
    }

    long entries(int size) {
        long triangle = (long) size * (size - 1) / 2;
        return (below ? triangle : 0) + (diagonal ? size : 0) + (above ? triangle : 0);
    }

    /** Reads the entries into a square matrix. Rows are allocated as they come, so a short file costs little. */
    public double[][] read(Tokens tokens, int size) {
        double[][] rows = new double[size][];
        long read = 0;
        for (int row = 0; row < size; row++) {
            rows[row] = new double[size];
            int first = below ? 0 : diagonal ? row : row + 1;
            int last = above ? size - 1 : diagonal ? row : row - 1;
            for (int column = first; column <= last; column++, read++) {
                if (!tokens.hasNext() || TsplibReader.atKeyword(tokens)) {
                    throw tokens.error("the matrix ends after " + read + " numbers, but " + size + " stops need "
                            + entries(size) + (this == FULL_MATRIX ? "" : " as " + name())
                            + ". Correct the DIMENSION, or restore the rest.");
                }
                rows[row][column] = row == column ? tokens.number("a distance") : tokens.amount("a distance");
            }
        }
        if (this != FULL_MATRIX) {
            mirror(rows);
        }
        return rows;
    }

    private void mirror(double[][] rows) {
        for (int row = 0; row < rows.length; row++) {
            for (int column = below ? 0 : row + 1; column < (below ? row : rows.length); column++) {
                rows[column][row] = rows[row][column];
            }
        }
    }
}
