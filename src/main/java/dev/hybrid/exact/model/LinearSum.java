package dev.hybrid.exact.model;

import java.util.Arrays;

/** The left-hand side of a row, as it is built. A variable may be added once only. */
final class LinearSum {
    private int[] variables = new int[4];
    private long[] coefficients = new long[4];
    private int size;

    LinearSum plus(int variable) {
        return plus(1, variable);
    }

    LinearSum plus(long coefficient, int variable) {
        if (coefficient != 0) {
            if (size == variables.length) {
                variables = Arrays.copyOf(variables, 2 * size);
                coefficients = Arrays.copyOf(coefficients, 2 * size);
            }
            variables[size] = variable;
            coefficients[size++] = coefficient;
        }
        return this;
    }

    LinearSum plus(long factor, LinearSum other) {
        for (int term = 0; term < other.size; term++) {
            plus(factor * other.coefficients[term], other.variables[term]);
        }
        return this;
    }

    boolean isEmpty() {
        return size == 0;
    }

    int[] variables() {
        return Arrays.copyOf(variables, size);
    }

    long[] coefficients() {
        return Arrays.copyOf(coefficients, size);
    }

    /** A table of empty sums. */
    static LinearSum[][] table(int rows, int columns) {
        LinearSum[][] table = new LinearSum[rows][columns];
        for (LinearSum[] row : table) {
            Arrays.setAll(row, column -> new LinearSum());
        }
        return table;
    }
}
