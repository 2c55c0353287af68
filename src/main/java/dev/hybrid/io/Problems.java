package dev.hybrid.io;

import dev.hybrid.io.benchmark.LiLimReader;
import dev.hybrid.io.benchmark.SolomonReader;
import dev.hybrid.io.benchmark.ToptwReader;
import dev.hybrid.io.benchmark.TsplibReader;
import dev.hybrid.io.benchmark.WindowMatrixReader;
import dev.hybrid.io.geo.GeoJsonPoints;
import dev.hybrid.io.geo.XmlElement;
import dev.hybrid.io.geo.XmlPoints;
import dev.hybrid.io.json.FleetJson;
import dev.hybrid.io.json.ProblemJson;
import dev.hybrid.io.matrix.MatrixFile;
import dev.hybrid.io.matrix.MatrixSheets;
import dev.hybrid.io.matrix.MatrixUnit;
import dev.hybrid.io.sheet.CsvReader;
import dev.hybrid.io.sheet.FleetCsv;
import dev.hybrid.io.sheet.FleetWorkbook;
import dev.hybrid.io.text.CsvTable;
import dev.hybrid.io.text.CsvWriter;
import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.io.vroom.VroomRequest;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Internal;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import dev.hybrid.problem.TravelMode;
import dev.hybrid.roads.Roads;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads problems from files. The format is recognised by content, whatever the file's name. */
public final class Problems {
    /** The values of --sheet, --column and --matrix-unit. */
    @Internal
    public record Reading(
            @Nullable String sheet,
            List<String> columns,
            @Nullable MatrixUnit unit) {}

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
     * Reads the stops from one file and their travel times from another: a table, or the reply of a matrix
     * service.
     *
     * @throws InputException with the file, line, cause and remedy, if one cannot be read or the two do not match
     */
    public static ProblemBuilder read(Path file, Path matrix) {
        return parse(TextFile.read(file), TextFile.read(matrix));
    }

    /**
     * Reads a sheet with a row for each vehicle into a builder that has its stops. Vehicles with coordinates of their
     * own add places, so read those before {@link #readRoads}.
     *
     * @throws InputException with the file, line, cause and remedy, if it cannot be read
     */
    public static ProblemBuilder readFleet(Path sheet, ProblemBuilder builder) {
        return parseFleet(TextFile.read(sheet), builder, true);
    }

    /** With {@code footers}, notes under the table are told from vehicles. */
    @Internal
    public static ProblemBuilder parseFleet(TextFile file, ProblemBuilder builder, boolean footers) {
        return parseFleet(file, builder, footers, List.of());
    }

    /** The columns are the values of --fleet-column. */
    @Internal
    public static ProblemBuilder parseFleet(
            TextFile file, ProblemBuilder builder, boolean footers, List<String> columns) {
        if (Json.startsIn(file)) {
            Json root = Json.parse(file);
            FleetJson.read(root.isList() ? root : root.get("fleet"), file, builder);
        } else {
            new FleetCsv(file, builder, footers, columns, (sheet, preview) -> {}).read();
        }
        return builder.file("fleet", file.name());
    }

    /**
     * Gives the builder's stops their travel times in minutes and their distances in kilometres over an OpenStreetMap
     * extract, which is imported on first use. Vehicles that are listed by then may have the profile car, bike or foot.
     * This needs {@code com.graphhopper:graphhopper-core} among your dependencies.
     *
     * @throws InputException if the map cannot be read, or a stop is not on it
     */
    public static ProblemBuilder readRoads(Path map, TravelMode mode, ProblemBuilder builder) {
        Function<TravelMode, Roads> maps =
                by -> new Roads(map, map.toString(), by, Double.POSITIVE_INFINITY, line -> {});
        Roads.addProfiles(maps.apply(mode).apply(builder), maps);
        return builder;
    }

    @Internal
    public static ProblemBuilder parse(TextFile file) {
        return parse(file, null);
    }

    @Internal
    public static ProblemBuilder parse(TextFile file, @Nullable TextFile matrix) {
        return parse(file, matrix, new Reading(null, List.of(), null), builder -> {});
    }

    /** The places where routes start and end are added once the stops are read, and before their travel times. */
    @Internal
    public static ProblemBuilder parse(
            TextFile given, @Nullable TextFile matrix, Reading reading, Consumer<ProblemBuilder> places) {
        TextFile file = sheet(given, reading);
        ProblemBuilder builder = recognise(file, matrix != null, reading).source(file.name());
        places.accept(builder);
        builder.endOfFile(Set.of());
        FleetWorkbook.sheets(given, file)
                .forEach(sheet -> builder.warn(FleetWorkbook.unused(sheet)).unused(sheet.title()));
        file.warnings().forEach(builder::warn);
        if (reading.sheet == null && given.sheets().size() > 1) {
            tellSheet(given, file, reading, builder);
        }
        if (matrix != null) {
            readMatrix(matrix, builder, reading);
        } else if (reading.unit != null && MatrixFile.labels(file).isEmpty() && MatrixFile.bareSize(file) == 0) {
            throw new InputException(
                    "--matrix-unit is for a matrix in a file of its own. Give --matrix too, or leave it out.");
        }
        Map.of(
                        "sheet",
                        Objects.toString(reading.sheet, ""),
                        "column",
                        String.join("\n", reading.columns),
                        "matrixUnit",
                        Objects.toString(reading.unit, ""))
                .forEach((flag, value) -> {
                    if (!value.isEmpty()) {
                        builder.file(flag, value);
                    }
                });
        if (matrix == null) {
            MatrixSheets.warnOfUnused(given, file, builder);
        }
        return builder;
    }

    private static void readMatrix(TextFile matrix, ProblemBuilder builder, Reading reading) {
        try {
            MatrixFile.readTravel(matrix, builder, reading.unit).file("matrix", matrix.name());
        } catch (InputException e) {
            List<String> added = builder.ids().stream()
                    .limit(builder.addedPlaces())
                    .map(Tokens::quote)
                    .toList();
            throw added.isEmpty()
                    ? e
                    : new InputException(
                            e.getMessage() + " The places that were given by coordinates count as the first stops: "
                                    + String.join(", ", added) + ".");
        }
    }

    /** Of a workbook, the sheet with the stops; any other file is itself. */
    @Internal
    public static TextFile sheet(TextFile given, Reading reading) {
        return reading.sheet != null ? given.sheet(reading.sheet) : given.best(sheet -> likelihood(sheet, reading));
    }

    private static int likelihood(TextFile sheet, Reading reading) {
        CsvReader csv = CsvReader.of(sheet, reading.columns);
        int score = csv != null && !MatrixSheets.isLegList(sheet)
                ? csv.likelihood()
                : Math.min(1, MatrixFile.labels(sheet).size());
        return sheet.origin() != null && sheet.origin().hidden() ? 2 * score / 3 : score;
    }

    private static void tellSheet(TextFile workbook, TextFile chosen, Reading reading, ProblemBuilder builder) {
        String told = "The stops are those of the sheet " + Tokens.quote(chosen.title());
        List<String> others = workbook.sheets().stream()
                .filter(sheet -> !sheet.title().equals(chosen.title())
                        && 2 * likelihood(sheet, reading) > likelihood(chosen, reading))
                .map(sheet -> Tokens.quote(sheet.title()))
                .toList();
        if (others.isEmpty()) {
            builder.remark(told + ".");
        } else {
            builder.warn(told + ", and not those of " + String.join(", ", others) + ". --sheet chooses another.");
        }
    }

    private static ProblemBuilder recognise(TextFile file, boolean hasMatrix, Reading reading) {
        Tokens tokens = new Tokens(file);
        if (!tokens.hasNext()
                || (file.origin() != null && file.origin().places().isEmpty())) {
            throw file.error("it is empty. Give a file with stops in it.");
        }
        if (XmlElement.startsIn(file)) {
            XmlElement root = XmlElement.parse(file);
            return points(XmlPoints.isPlan(root) ? null : XmlPoints.sheet(file, root), file, reading);
        }
        if (Json.startsIn(file)) {
            Json root = Json.parse(file);
            if (VroomRequest.holds(root)) {
                return withoutColumns(file, reading, vroom(file, root));
            }
            return GeoJsonPoints.holds(root)
                    ? points(GeoJsonPoints.isPlan(root) ? null : GeoJsonPoints.sheet(file, root), file, reading)
                    : withoutColumns(file, reading, ProblemJson.read(file, root, hasMatrix));
        }
        boolean keyword = TsplibReader.atKeyword(tokens);
        if (keyword && TsplibReader.statesDimension(file)) {
            return withoutColumns(file, reading, new TsplibReader(file, hasMatrix).read());
        }
        if (file.origin() == null && SolomonReader.recognises(file)) {
            return withoutColumns(file, reading, SolomonReader.read(file));
        }
        if (file.origin() == null && LiLimReader.recognises(file)) {
            return withoutColumns(file, reading, LiLimReader.read(file));
        }
        int bare = hasMatrix ? 0 : MatrixFile.bareSize(file);
        if (bare > 0) {
            List<String> numbers =
                    IntStream.rangeClosed(1, bare).mapToObj(Integer::toString).toList();
            return MatrixFile.readTravel(file, stops(file, numbers), reading.unit);
        }
        if (ToptwReader.recognises(file)) {
            return withoutColumns(file, reading, ToptwReader.read(file));
        }
        List<String> labels = MatrixFile.labels(file);
        if (!labels.isEmpty()) {
            return hasMatrix ? stops(file, labels) : MatrixFile.readTravel(file, stops(file, labels), reading.unit);
        }
        CsvReader csv = CsvReader.of(file, reading.columns);
        if (csv != null && csv.isPlan()) {
            throw planError(file);
        }
        if (csv != null && (csv.isCertain() || hasMatrix)) {
            return csv.read(hasMatrix, reading.unit != null);
        }
        if (WindowMatrixReader.recognises(file)) {
            return WindowMatrixReader.read(file);
        }
        if (csv != null) {
            return csv.read(false, false);
        }
        if (keyword) {
            return new TsplibReader(file, hasMatrix).read();
        }
        throw unknownFormat(file, tokens);
    }

    /** The library's callers get one objective, with a penalty for each task that is left out. */
    private static ProblemBuilder vroom(TextFile file, Json root) {
        VroomRequest request = new VroomRequest(file, root, (mode, places) -> {});
        request.sumAims();
        return request.builder();
    }

    private static InputException unknownFormat(TextFile file, Tokens tokens) {
        CsvTable.Header table = CsvTable.find(file, row -> row.cells().size() - 1);
        if (table != null && table.row().cells().stream().noneMatch(cell -> cell.matches("[\\d.,+-]+"))) {
            return file.error(
                    table.row().line(),
                    "none of the headings is known. Name the columns id, lat and lon, or say which they are, as"
                            + " in --column lat="
                            + Tokens.quote(table.row().cell(1)) + ".");
        }
        return tokens.errorAhead("it begins with " + Tokens.quote(tokens.peekKeyword())
                + ", which starts no known format. Give a CSV with a header"
                + " such as id,x,y, or a JSON, TSPLIB, TSPTW or Solomon file.");
    }

    /** The sheet is null if the file is a plan. */
    private static ProblemBuilder points(@Nullable TextFile sheet, TextFile file, Reading reading) {
        if (sheet == null) {
            throw planError(file);
        }
        ProblemBuilder builder =
                Objects.requireNonNull(CsvReader.of(sheet, reading.columns)).read(false, false);
        sheet.warnings().stream()
                .filter(warning -> !file.warnings().contains(warning))
                .forEach(builder::warn);
        return builder;
    }

    private static ProblemBuilder stops(TextFile matrix, List<String> labels) {
        new Tokens(matrix).requireWithinLimit(labels.size(), true);
        ProblemBuilder builder =
                Problem.builder().name(matrix.stem()).remark("The file is a matrix, whose rows are the stops.");
        labels.forEach(label -> builder.add(matrix.located(
                1, () -> Stop.of(Normalizer.normalize(CsvWriter.original(label), Normalizer.Form.NFC)))));
        return builder;
    }

    private static ProblemBuilder withoutColumns(TextFile file, Reading reading, ProblemBuilder builder) {
        if (!reading.columns.isEmpty()) {
            throw file.error("its format has no columns to name. Leave out --column.");
        }
        return builder;
    }

    private static InputException planError(TextFile file) {
        return file.error("this is a plan, not a list of stops. Give the file that it was made from first.");
    }

    /** Whether the file is a sheet of stops or a problem in JSON, which no plan may replace. */
    @Internal
    public static boolean holdsStops(Path path) {
        try {
            TextFile file = TextFile.read(path);
            if (Json.startsIn(file)) {
                Json json = Json.parse(file);
                return GeoJsonPoints.holds(json)
                        ? !GeoJsonPoints.isPlan(json)
                                && !json.get("features").list().isEmpty()
                        : !json.isList() && (!json.get("stops").isNull() || VroomRequest.holds(json));
            }
            if (XmlElement.startsIn(file)) {
                return !XmlPoints.isPlan(XmlElement.parse(file));
            }
            if (!file.sheets().isEmpty()) {
                return !file.sheets().stream()
                        .allMatch(sheet ->
                                CsvReader.isPlan(sheet) || sheet.title().equals("Summary"));
            }
            CsvReader csv = CsvReader.of(file, List.of());
            return csv != null
                    && csv.isCertain()
                    && !csv.isPlan()
                    && MatrixFile.labels(file).isEmpty();
        } catch (InputException e) {
            return false;
        }
    }
}
