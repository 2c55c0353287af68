package dev.hybrid.server;

import dev.hybrid.io.plan.ResultFormat;
import dev.hybrid.problem.EnumNames;
import dev.hybrid.problem.InputException;
import dev.hybrid.report.PlanPage;
import dev.hybrid.result.Result;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A result as a file. The name in the header is never the user's. */
final class Downloads {
    private static final String PAGE = "html";
    private static final Map<String, String> TYPES = new TreeMap<>(Map.of(
            "xlsx",
            "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            "gpx",
            "application/gpx+xml",
            "csv",
            "text/csv; charset=utf-8",
            "geojson",
            "application/geo+json",
            "json",
            Reply.JSON,
            PAGE,
            Reply.HTML));

    private Downloads() {}

    /** The formats that can hold this result. */
    static List<String> of(Result result) {
        return TYPES.keySet().stream()
                .filter(format -> obstacle(result, format).isEmpty())
                .toList();
    }

    static Reply file(Result result, String format) {
        String type = TYPES.get(format);
        if (type == null) {
            throw new Refusal(
                    Refusal.NOT_FOUND,
                    "There is no such format. Use one of: " + String.join(", ", TYPES.keySet()) + ".");
        }
        String obstacle = obstacle(result, format);
        if (!obstacle.isEmpty()) {
            throw new Refusal(Refusal.BAD_INPUT, obstacle);
        }
        Reply reply = format.equals(PAGE)
                ? Reply.text(type, new PlanPage(result)::write)
                : Reply.bytes(
                        type, out -> EnumNames.parse(ResultFormat.class, format).write(result, out));
        return reply.with("Content-Disposition", "attachment; filename=\"plan." + format + "\"");
    }

    /** Empty if there is none. */
    private static String obstacle(Result result, String format) {
        if (format.equals(PAGE) || format.equals("json")) {
            return "";
        }
        try {
            EnumNames.parse(ResultFormat.class, format).requireFit(result.problem(), Path.of("plan." + format));
            return result.objective() == null ? "There is no plan to write. The result's JSON says why." : "";
        } catch (InputException e) {
            return String.valueOf(e.getMessage());
        }
    }
}
