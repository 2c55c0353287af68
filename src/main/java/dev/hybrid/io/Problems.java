package dev.hybrid.io;

import dev.hybrid.problem.InputException;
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
        if (!TsplibReader.atKeyword(tokens)) {
            throw tokens.errorAhead("it begins with " + Tokens.quote(tokens.peekKeyword())
                    + ", which starts no known format. Give a TSPLIB file; `hybrid generate` prints an example.");
        }
        return new TsplibReader(file).read().source(file.name());
    }
}
