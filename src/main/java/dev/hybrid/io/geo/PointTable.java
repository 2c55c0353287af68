package dev.hybrid.io.geo;

import dev.hybrid.io.text.SheetText;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Points with named values, as a sheet of stops with a column for each name. */
final class PointTable {
    private static final int MAX_COLUMNS = 400;

    /** The geometry says where a point is. */
    private static final Pattern POSITION = Pattern.compile("(?i)x|y|lat|latitude|lon|lng|long|longitude");

    private final TextFile file;
    private final Set<String> headings = new LinkedHashSet<>();
    private final List<Map<String, String>> rows = new ArrayList<>();
    private final List<String> places = new ArrayList<>();
    private final List<String> axes;
    private int skipped;

    PointTable(TextFile file, boolean geographic) {
        this.file = file;
        axes = geographic ? List.of("lon", "lat") : List.of("x", "y");
    }

    void add(int line, String east, String north, Map<String, String> values) {
        file.located(line, () -> {
            Problem.requireWithinLimit(rows.size() + 1L, false);
            return line;
        });
        Map<String, String> row = new HashMap<>(Map.of(axes.get(0), east, axes.get(1), north));
        values.forEach((heading, value) -> {
            if (!value.isBlank() && !POSITION.matcher(heading).matches()) {
                headings.add(heading);
                row.put(heading, value);
            }
        });
        if (headings.size() > MAX_COLUMNS) {
            throw file.error(
                    line,
                    "the points have more than " + MAX_COLUMNS + " properties. Remove those that are not needed.");
        }
        rows.add(row);
        places.add("line " + line + ", point " + rows.size());
    }

    /** Notes a line or an area. */
    void skip() {
        skipped++;
    }

    TextFile sheet() {
        if (rows.isEmpty()) {
            throw file.error(
                    "it has no points. Mark each stop as a point or a waypoint; lines and tracks are no stops.");
        }
        SheetText text = new SheetText(file.name());
        file.warnings().forEach(text::warn);
        if (skipped > 0) {
            text.warn(skipped
                    + " of the file's features are lines, areas or have no place, and were left out."
                    + " Mark each stop as a point.");
        }
        List<String> header = Stream.concat(headings.stream(), axes.stream()).toList();
        text.add("line 1", header);
        for (int at = 0; at < rows.size(); at++) {
            Map<String, String> row = rows.get(at);
            row.putIfAbsent("name", "point " + (at + 1));
            text.add(
                    places.get(at),
                    header.stream()
                            .map(heading -> row.getOrDefault(heading, ""))
                            .toList());
        }
        return text.file("", false);
    }
}
