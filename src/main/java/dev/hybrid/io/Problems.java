package dev.hybrid.io;

import dev.hybrid.io.benchmark.SolomonReader;
import dev.hybrid.io.benchmark.ToptwReader;
import dev.hybrid.io.benchmark.TsplibReader;
import dev.hybrid.io.benchmark.WindowMatrixReader;
import dev.hybrid.io.json.FleetJson;
import dev.hybrid.io.json.ProblemJson;
import dev.hybrid.io.matrix.MatrixFile;
import dev.hybrid.io.sheet.CsvReader;
import dev.hybrid.io.sheet.FleetCsv;
import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Internal;
import dev.hybrid.problem.ProblemBuilder;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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

    /**
     * Reads the stops from one file and their travel times from another: a square CSV, or the reply of OSRM's table
     * service.
     *
     * @throws InputException with the file, line, cause and remedy, if one cannot be read or the two do not match
     */
    public static ProblemBuilder read(Path file, Path matrix) {
        return parse(TextFile.read(file), TextFile.read(matrix));
    }

    /**
     * Reads a sheet with a row for each vehicle into a builder that has its stops.
     *
     * @throws InputException with the file, line, cause and remedy, if it cannot be read
     */
    public static ProblemBuilder readFleet(Path sheet, ProblemBuilder builder) {
        TextFile file = TextFile.read(sheet);
        if (Json.startsIn(file)) {
            Json root = Json.parse(file);
            FleetJson.read(root.isList() ? root : root.get("fleet"), file, builder);
        } else {
            FleetCsv.read(file, builder);
        }
        if (file.guessed()) {
            builder.warn("The fleet's file is not Unicode, and was read as Windows-1252. If names look wrong, save"
                    + " it as UTF-8.");
        }
        return builder.file("fleet", sheet.toString());
    }

    @Internal
    public static ProblemBuilder parse(TextFile file) {
        return parse(file, null);
    }

    @Internal
    public static ProblemBuilder parse(TextFile file, @Nullable TextFile matrix) {
        ProblemBuilder builder =
                recognise(file, matrix != null).source(file.name()).endOfFile(Set.of());
        if (file.guessed()) {
            builder.warn(
                    "The file is not Unicode, and was read as Windows-1252. If names look wrong, save it as UTF-8.");
        }
        return matrix == null
                ? builder
                : builder.adoptMatrix(MatrixFile.read(matrix, builder)).file("matrix", matrix.name());
    }

    private static ProblemBuilder recognise(TextFile file, boolean hasMatrix) {
        Tokens tokens = new Tokens(file);
        if (!tokens.hasNext()) {
            throw file.error("it is empty. Give a file with stops in it.");
        }
        if (Json.startsIn(file)) {
            return ProblemJson.read(file, hasMatrix);
        }
        boolean keyword = TsplibReader.atKeyword(tokens);
        if (keyword && TsplibReader.statesDimension(file)) {
            return new TsplibReader(file, hasMatrix).read();
        }
        if (SolomonReader.recognises(file)) {
            return SolomonReader.read(file);
        }
        if (ToptwReader.recognises(file)) {
            return ToptwReader.read(file);
        }
        CsvReader csv = CsvReader.of(file);
        if (csv != null && csv.isPlan()) {
            throw file.error("this is a plan, not a list of stops. Give the file that it was made from first.");
        }
        if (csv != null && (csv.isCertain() || hasMatrix)) {
            return csv.read(hasMatrix);
        }
        if (WindowMatrixReader.recognises(file)) {
            return WindowMatrixReader.read(file);
        }
        if (csv != null) {
            return csv.read(false);
        }
        if (keyword) {
            return new TsplibReader(file, hasMatrix).read();
        }
        throw tokens.errorAhead("it begins with " + Tokens.quote(tokens.peekKeyword())
                + ", which starts no known format. Give a CSV with a header"
                + " such as id,x,y, or a JSON, TSPLIB, TSPTW or Solomon file.");
    }

    /** Whether the file is a sheet of stops or a problem in JSON, which no plan may replace. */
    @Internal
    public static boolean holdsStops(Path path) {
        try {
            TextFile file = TextFile.read(path);
            if (Json.startsIn(file)) {
                Json json = Json.parse(file);
                return !json.isList() && !json.get("stops").isNull();
            }
            CsvReader csv = CsvReader.of(file);
            return csv != null && csv.isCertain() && !csv.isPlan();
        } catch (InputException e) {
            return false;
        }
    }
}
