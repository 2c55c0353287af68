package dev.hybrid.cli;

import dev.hybrid.io.Problems;
import dev.hybrid.io.matrix.MatrixUnit;
import dev.hybrid.io.plan.PlanFile;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how the stops are read, and where their travel times come from. */
final class InputOptions {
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

    @Option(names = "--roads", paramLabel = "MAP", description = "Travel times over an OpenStreetMap .osm.pbf file.")
    private @Nullable Path roads;

    @Option(names = "--profile", paramLabel = "NAME", description = "On roads: car (default), bike or foot.")
    private @Nullable TravelMode profile;

    @Option(names = "--speed", paramLabel = "KMH", description = "For lat and lon along straight lines (default: 30).")
    private @Nullable Double speed;

    private Consumer<String> progress = line -> {};
    private double seconds = Double.POSITIVE_INFINITY;

    /** Sets who hears of a map's import, and how long that may take. */
    void tellProgress(Consumer<String> listener, double budget) {
        progress = listener;
        seconds = budget;
    }

    boolean hasMap() {
        return roads != null;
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

    Stream<Path> inputs(@Nullable Path file) {
        return Stream.of(file, matrix, roads).filter(Objects::nonNull);
    }

    ProblemBuilder parse(TextFile file) {
        if (roads != null && matrix != null) {
            throw new InputException("--roads and --matrix both give travel times. Give one.");
        }
        if (profile != null && roads == null) {
            throw new InputException("--profile says how to travel on a map. Give --roads too, or leave it out.");
        }
        ProblemBuilder builder = Problems.parse(
                file, matrix == null ? null : TextFile.read(matrix), new Problems.Reading(sheet, columns, matrixUnit));
        if (speed != null
                && (matrix != null || roads != null || !builder.presentation().geographic())) {
            throw new InputException(
                    "--speed applies to stops with lat and lon, when there is no --matrix and no --roads. Leave"
                            + " it out.");
        }
        return roads == null
                ? builder
                : Roads.apply(roads, profile == null ? TravelMode.CAR : profile, builder, seconds, progress);
    }

    /** Comes after the flags that a result records. */
    void override(ProblemBuilder builder) {
        if (speed != null) {
            builder.speed(speed);
        }
    }
}
