package dev.hybrid.io;

import dev.hybrid.problem.Internal;
import dev.hybrid.problem.ProblemBuilder;
import java.nio.file.Path;

/** Reads problems from files. The format is recognised by content, whatever the file's name. */
public final class Problems {
    private Problems() {}

    /**
     * Reads a file into a builder, on which further calls override what the file says.
     *
     * @throws InputException with the file, line, cause and remedy, if it cannot be read
     */
    public static ProblemBuilder read(Path file) {
        return parse(TextFile.read(file));
    }

    @Internal
    public static ProblemBuilder parse(TextFile file) {
        Tokens tokens = new Tokens(file);
        if (!tokens.hasNext()) {
            throw file.error("it is empty. Give a file with stops in it.");
        }
        return read(file, tokens).source(file.name());
    }

    private static ProblemBuilder read(TextFile file, Tokens tokens) {
        if (TsplibReader.atKeyword(tokens)) {
            return new TsplibReader(file).read();
        }
        if (SolomonReader.recognises(file)) {
            return SolomonReader.read(file);
        }
        if (ToptwReader.recognises(file)) { return ToptwReader.read(file); }
if (WindowMatrixReader.recognises(file)) {
            return WindowMatrixReader.read(file);
        }
        throw tokens.errorAhead("it begins with " + Tokens.quote(tokens.peekKeyword())
                + ", which starts no known format. Give a TSPLIB, TSPTW or Solomon file; `hybrid generate` prints an"
                + " example.");
    }
}
