package dev.hybrid.io.benchmark;

import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;

/** Reads the TSPTW matrix format: the number of stops, the travel times with service included, then the windows. */
public final class WindowMatrixReader {
    private WindowMatrixReader() {}

    public static boolean recognises(TextFile file) {
        return new Tokens(file).peekKeyword().matches("\\d+");
    }

    public static ProblemBuilder read(TextFile file) {
        Tokens tokens = new Tokens(file);
        long count = tokens.whole("the number of stops");
        tokens.requireWithinLimit(count, true);
        if (count < 1) {
            throw tokens.error("the number of stops is " + count + ". Count the depot too.");
        }
        int size = (int) count;
        requireWhole(file, size);
        ProblemBuilder builder = Problem.builder().name(file.stem()).objective(Objective.COST);
        builder.adoptMatrix(MatrixLayout.FULL_MATRIX.read(tokens, size));
        for (int stop = 0; stop < size; stop++) {
            Stop plain = Stop.of(Integer.toString(stop));
            double open = tokens.number("an opening time");
            double close = tokens.number("a closing time");
            builder.add(tokens.located(() -> plain.window(open, close)));
        }
        return builder;
    }

    /** Counts first: with a number missing or spare, every later one would be read as something else. */
    private static void requireWhole(TextFile file, int size) {
        Tokens tokens = new Tokens(file);
        long found = -1;
        while (tokens.hasNext()) {
            tokens.number("an entry");
            found++;
        }
        long needed = (long) size * size + 2L * size;
        if (found != needed) {
            throw tokens.error("the file has " + found + " numbers after the first, but a matrix of " + size
                    + " stops and their windows need " + needed + ". Correct the first number, or "
                    + (found < needed ? "restore the missing rows." : "remove what is spare."));
        }
    }
}
