package dev.hybrid.io.plan;

import dev.hybrid.io.json.ResultJson;
import dev.hybrid.model.Feature;
import dev.hybrid.problem.EnumNames;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Result;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The forms in which a result is written; a file's extension picks one. */
public enum ResultFormat {
    JSON,
    CSV,
    GEOJSON,
    SOL,
    TOUR,
    XLSX,
    GPX;

    public static ResultFormat of(Path path) {
        for (ResultFormat format : values()) {
            if (path.toString().toLowerCase(Locale.ROOT).endsWith(format.extension())) {
                return format;
            }
        }
        throw new InputException(path + ": the extension names no format. Use one of: "
                + Arrays.stream(values()).map(ResultFormat::extension).collect(Collectors.joining(", "))
                + ". For a page, use --report.");
    }

    /** Refuses, before the search, a problem whose plans this format cannot hold. */
    public void requireFit(Problem problem, Path path) {
        if (this == TOUR && problem.data().has(Feature.UNLIKE_VEHICLES)) {
            throw new InputException(
                    path + ": a tour cannot say which vehicle drives a route. Write .sol, .csv or .json.");
        }
        if (this == TOUR && problem.data().has(Feature.RELOADS)) {
            throw new InputException(
                    path + ": a tour cannot tell a reload from a new route. Write .sol, .csv or .json.");
        }
        if (this == GPX
                && (!problem.presentation().metric().isGeographic()
                        || problem.stops().stream().anyMatch(stop -> stop.position().length == 0))) {
            throw new InputException(
                    path + ": GPX needs latitude and longitude for every stop. Give them, or write .csv or .json.");
        }
        if (this == GEOJSON && problem.stops().stream().anyMatch(stop -> stop.position().length == 0)) {
            throw new InputException(
                    path + ": GeoJSON needs coordinates for every stop. Give them, or write .csv or .json.");
        }
    }

    public void write(Result result, OutputStream bytes) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
        switch (this) {
            case JSON -> ResultJson.write(result, out);
            case CSV -> PlanCsv.write(result, out);
            case GEOJSON -> GeoJson.write(result, out);
            case SOL -> NumberedPlans.writeSolution(result, out);
            case TOUR -> NumberedPlans.writeTour(result, out);
            case XLSX -> PlanWorkbook.write(result, bytes);
            case GPX -> Gpx.write(result, out);
        }
        out.flush();
    }

    private String extension() {
        return "." + EnumNames.of(this);
    }
}
