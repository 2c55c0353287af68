package dev.hybrid.request;

import dev.hybrid.io.Problems;
import dev.hybrid.io.matrix.MatrixFile;
import dev.hybrid.io.matrix.MatrixUnit;
import dev.hybrid.io.plan.PlanFile;
import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.io.vroom.VroomRequest;
import dev.hybrid.problem.EnumNames;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.TravelMode;
import dev.hybrid.roads.Roads;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how the stops are read, and where their travel times come from. */
public final class InputOptions {
    @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet (default: the one with stops).")
    private @Nullable String sheet;

    @Option(
            names = "--column",
            paramLabel = "FIELD=HEADING",
            description = "Name a column that was not recognised, as in lat=Breite; may be repeated.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--matrix",
            paramLabel = "FILE",
            description = "Travel times: a table, or the reply of a matrix service.")
    private @Nullable Path matrix;

    @Option(names = "--matrix-unit", paramLabel = "UNIT", description = "Of a matrix that does not say: s, min or h.")
    private @Nullable MatrixUnit matrixUnit;

    @Option(names = "--distances", paramLabel = "FILE", description = "Distances, like --matrix; in km unless it says.")
    private @Nullable Path distances;

    @Option(names = "--roads", paramLabel = "MAP", description = "Travel times over an OpenStreetMap .osm.pbf file.")
    private @Nullable Path roads;

    @Option(names = "--profile", paramLabel = "NAME", description = "On roads: car (default), bike or foot.")
    private @Nullable TravelMode profile;

    @Option(names = "--speed", paramLabel = "KMH", description = "For lat and lon along straight lines (default: 30).")
    private @Nullable Double speed;

    private Sources sources = new LocalFiles(line -> {}, Double.POSITIVE_INFINITY);

    /** A result that names no map was made without one, even if there is one on offer. */
    private boolean offRoad;

    /** The stops as the file has them, the request that they came from if it is VROOM's, and their fleet's file. */
    public record Parsed(
            Supplier<ProblemBuilder> stops,
            @Nullable VroomRequest vroom,
            @Nullable TextFile fleet) {
        /** VROOM's plan mode never asks for it. */
        public ProblemBuilder builder() {
            return stops.get();
        }
    }

    public void readFrom(Sources other) {
        sources = other;
    }

    public Sources sources() {
        return sources;
    }

    public boolean hasMap() {
        return roads != null;
    }

    public Problems.Reading reading() {
        return new Problems.Reading(sheet, columns, matrixUnit);
    }

    @Nullable
    MatrixUnit matrixUnit() {
        return matrixUnit;
    }

    /** Takes what a result file names, unless flags name something else. */
    void inherit(PlanFile plan) {
        sheet = sheet == null ? plan.input("sheet") : sheet;
        String named = plan.input("column");
        columns = columns.isEmpty() && named != null ? named.lines().toList() : columns;
        if (matrix == null && roads == null && speed == null) {
            matrix = path(plan.input("matrix"));
            roads = path(plan.input("roads"));
        }
        distances = distances == null ? path(plan.input("distances")) : distances;
        offRoad = plan.isResult() && roads == null;
        String mode = plan.input("profile");
        profile = profile == null && roads != null && mode != null ? EnumNames.parse(TravelMode.class, mode) : profile;
        String unit = plan.input("matrixUnit");
        matrixUnit = matrixUnit == null && unit != null && Objects.equals(matrix, path(plan.input("matrix")))
                ? EnumNames.parse(MatrixUnit.class, unit)
                : matrixUnit;
    }

    static @Nullable Path path(@Nullable String text) {
        try {
            return text == null ? null : Path.of(text);
        } catch (InvalidPathException e) {
            throw new InputException("The result names " + Tokens.quote(text) + ", which is not a path. Correct it.");
        }
    }

    public Stream<Path> inputs(@Nullable Path file) {
        return Stream.of(file, matrix, distances, roads).filter(Objects::nonNull);
    }

    public Parsed parse(TextFile file) {
        return parse(file, null, builder -> {});
    }

    boolean hasMatrixFile() {
        return sources.file("matrix", matrix) != null || sources.file("distances", distances) != null;
    }

    /** The places are those of a flag or of the fleet, which travel times must cover. */
    Parsed parse(TextFile file, @Nullable TextFile fleet, Consumer<ProblemBuilder> places) {
        TextFile times = sources.file("matrix", matrix);
        if (roads != null && times != null) {
            throw new InputException("--roads and --matrix both give travel times. Give one.");
        }
        if (profile != null && sources.roads(roads, profile) == null) {
            throw new InputException("--profile says how to travel on a map. Give --roads too, or leave it out.");
        }
        Json request = VroomRequest.find(file);
        if (request != null) {
            return parseVroom(file, request, times != null);
        }
        ProblemBuilder builder = Problems.parse(file, times, reading(), places);
        boolean geographic = builder.presentation().geographic();
        if (speed != null && (times != null || roads != null || profile != null || !geographic)) {
            throw new InputException(
                    "--speed applies to stops with lat and lon, when there is no --matrix and no --roads. Leave"
                            + " it out.");
        }
        boolean offered = geographic && speed == null && !offRoad && !builder.hasMatrix();
        Roads map = roads != null || profile != null || offered ? sources.roads(roads, profile) : null;
        if (map != null) {
            map.apply(builder);
        }
        TextFile lengths = sources.file("distances", distances);
        if (lengths != null) {
            MatrixFile.readDistances(lengths, builder).file("distances", lengths.name());
        }
        return new Parsed(() -> builder, null, fleet);
    }

    /** After the fleet: on a map, its vehicles may travel by other modes than that of --profile. */
    void addProfiles(ProblemBuilder builder) {
        if (builder.presentation().ways() != null) {
            Roads.addProfiles(builder, mode -> Objects.requireNonNull(sources.roads(roads, mode)));
        }
    }

    Parsed parseVroom(TextFile file) {
        Json root = Json.parse(file);
        if (!VroomRequest.holds(root)) {
            throw root.error(
                    "this is no VROOM request. Give \"vehicles\" and \"jobs\", or send other input to /solve.");
        }
        return parseVroom(file, root, sources.file("matrix", matrix) != null);
    }

    private Parsed parseVroom(TextFile file, Json root, boolean hasMatrix) {
        if (hasMatrix
                || sheet != null
                || !columns.isEmpty()
                || matrixUnit != null
                || sources.file("distances", distances) != null) {
            throw file.error("a VROOM request has no columns, and holds its own matrices. Leave out --matrix,"
                    + " --distances, --matrix-unit, --sheet and --column.");
        }
        VroomRequest request = new VroomRequest(file, root, this::locate);
        if (request.hasMatrix() && (roads != null || speed != null || profile != null)) {
            throw file.error("the request has its own matrix. Leave out --roads, --profile and --speed.");
        }
        return new Parsed(request::builder, request, null);
    }

    private void locate(TravelMode mode, ProblemBuilder places) {
        if (profile != null && profile != mode) {
            throw new InputException("The vehicles' profile is " + mode + ". Leave out --profile " + profile + ".");
        }
        if (speed != null && roads != null) {
            throw new InputException("--roads and --speed both give travel times. Give one.");
        }
        Roads map = speed != null || offRoad ? null : sources.roads(roads, mode);
        override(map == null ? places : map.apply(places));
    }

    /** Comes after the flags that a result records. */
    void override(ProblemBuilder builder) {
        if (speed != null) {
            builder.speed(speed);
        }
    }
}
