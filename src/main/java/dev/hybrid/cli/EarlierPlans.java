package dev.hybrid.cli;

import dev.hybrid.io.Problems;
import dev.hybrid.io.geo.GeoJsonPoints;
import dev.hybrid.io.plan.ResultFormat;
import dev.hybrid.io.sheet.CsvReader;
import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.OutputKind;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.report.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Recognises the files that an earlier solve wrote. */
final class EarlierPlans {
    private static final String VERDICT = Page.OPENING + "(?s:.*?)<div class=\"verdict ";

    static final OutputKind PAGE = OutputKind.beginning("the page of a plan", VERDICT);

    private EarlierPlans() {}

    static OutputKind in(ResultFormat format) {
        return new OutputKind("a plan", file -> isPlan(file, format));
    }

    /** Whether there is a file with more in it than a result or a page that says that there is no plan. */
    static boolean isWorthKeeping(Path file) {
        try {
            return Files.isRegularFile(file)
                    && Files.size(file) > 0
                    && !OutputKind.begins(file, VERDICT + "(infeasible|unknown)")
                    && !OutputKind.begins(file, "\\{\"format\":\\d+,\"status\":\"(infeasible|unknown)\"");
        } catch (IOException e) {
            return true;
        }
    }

    private static boolean isPlan(Path file, ResultFormat format) throws IOException {
        return switch (format) {
            case JSON -> OutputKind.begins(file, "\\{\"format\":\\d+,\"status\":\"\\w+\",\"proof\":") || isResult(file);
            case CSV -> CsvReader.isPlan(TextFile.read(file));
            case XLSX -> isPlanWorkbook(file);
            case GEOJSON -> {
                Json json = Json.parse(TextFile.read(file));
                yield GeoJsonPoints.holds(json) && !Problems.holdsStops(file);
            }
            case GPX -> OutputKind.begins(file, "<\\?xml[^>]*>\\s*<gpx[^>]* creator=\"hybrid\"");
            case SOL -> OutputKind.begins(file, "Route #1:|Cost \\S+\n");
            case TOUR -> OutputKind.begins(file, "NAME : .*\nCOMMENT : \\S+ \\S+, (optimal|feasible|violated)\n");
        };
    }

    /** A result in any layout, as a formatter leaves it. */
    private static boolean isResult(Path file) {
        Json json = Json.parse(TextFile.read(file));
        return json.isObject() && json.keys().containsAll(List.of("status", "proof", "routes", "problem"));
    }

    private static boolean isPlanWorkbook(Path file) {
        List<TextFile> sheets = TextFile.read(file).sheets();
        return !sheets.isEmpty()
                && sheets.get(0).title().equals("Summary")
                && sheets.get(0).text().lines().anyMatch(row -> row.startsWith("\"proof\","))
                && !Problems.holdsStops(file);
    }
}
