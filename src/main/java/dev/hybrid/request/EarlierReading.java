package dev.hybrid.request;

import dev.hybrid.io.geo.GeoJsonPoints;
import dev.hybrid.io.geo.XmlElement;
import dev.hybrid.io.geo.XmlPoints;
import dev.hybrid.io.text.CsvTable;
import dev.hybrid.io.text.Json;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.TravelMode;
import dev.hybrid.roads.Roads;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The input as an earlier release saw it: the columns and sheets that it did not read are cut out before today's
 * readers get the files. Those that today's readers pass over too stay, as the notes that they always were.
 */
final class EarlierReading implements Sources {
    private final ReleasedHeadings release;
    private final Sources sources;
    private final List<String> named;
    private final List<String> stillIgnored;
    private final List<String> columns = new ArrayList<>();
    private final List<String> sheets = new ArrayList<>();
    private @Nullable ProblemBuilder builder;

    /** The flags are those of --column, and the ignored columns those of today's reading. */
    EarlierReading(ReleasedHeadings release, Sources sources, List<String> flags, List<String> stillIgnored) {
        this.release = release;
        this.sources = sources;
        this.stillIgnored = stillIgnored;
        named = flags.stream()
                .map(flag -> ReleasedHeadings.key(flag.substring(flag.indexOf('=') + 1)))
                .filter(key -> !key.isEmpty())
                .toList();
    }

    /** The stops alone. The sheet is that of --sheet. */
    TextFile stops(TextFile file, @Nullable String sheet) {
        if (XmlElement.startsIn(file)) {
            return cut(XmlPoints.sheet(file, XmlElement.parse(file)), false);
        }
        if (Json.startsIn(file)) {
            Json root = Json.parse(file);
            return GeoJsonPoints.holds(root) ? cut(GeoJsonPoints.sheet(file, root), false) : file;
        }
        TextFile chosen = sheet != null ? file.sheet(sheet) : likeliest(file, false);
        file.sheets().stream()
                .map(TextFile::title)
                .filter(title -> !title.equals(chosen.title()))
                .forEach(sheets::add);
        TextFile stops = cut(chosen, false);
        return file.sheets().isEmpty() ? stops : stops.among(List.of(stops));
    }

    @Override
    public @Nullable TextFile file(String flag, @Nullable Path path) {
        TextFile file = sources.file(flag, path);
        if (file == null || !flag.equals("fleet") || Json.startsIn(file)) {
            return file;
        }
        TextFile fleet = cut(likeliest(file, true), true);
        tell();
        return fleet;
    }

    @Override
    public boolean hasFooters() {
        return false;
    }

    @Override
    public @Nullable Roads roads(@Nullable Path path, @Nullable TravelMode mode) {
        return sources.roads(path, mode);
    }

    /** Warns there of all that has been cut out, and of what still will be. */
    void tell(ProblemBuilder told) {
        builder = told;
        tell();
    }

    private void tell() {
        if (builder != null) {
            columns.forEach(builder::unused);
            warn(builder, "column", columns);
            warn(builder, "sheet", sheets);
        }
    }

    private static void warn(ProblemBuilder builder, String kind, List<String> names) {
        if (!names.isEmpty()) {
            builder.warn("The result is of an earlier release, which did not read the " + kind
                    + (names.size() > 1 ? "s " : " ")
                    + names.stream().map(Tokens::quote).collect(Collectors.joining(", "))
                    + " with the rest. It is checked without, so its plan may break a rule there. Solve again to use"
                    + " all of the input.");
            names.clear();
        }
    }

    /** Stops are on the sheet with coordinates and a fleet is not. Among those, the most known headings decide. */
    private TextFile likeliest(TextFile file, boolean fleet) {
        return file.sheets().stream()
                .max(Comparator.comparingDouble(sheet -> likelihood(sheet, fleet)))
                .orElse(file);
    }

    private double likelihood(TextFile sheet, boolean fleet) {
        CsvTable.Header header = header(sheet, fleet);
        if (header == null) {
            return 0;
        }
        int known = score(header.row(), fleet);
        int score = !release.isPlaced(header.row()) ? known : fleet ? 0 : known + 500;
        return !fleet && sheet.origin() != null && sheet.origin().hidden() ? 2.0 * score / 3 : score;
    }

    private CsvTable.@Nullable Header header(TextFile sheet, boolean fleet) {
        return CsvTable.find(sheet, row -> score(row, fleet));
    }

    private int score(CsvTable.Row row, boolean fleet) {
        return release.score(row, fleet)
                + 2
                        * (int) row.cells().stream()
                                .filter(cell -> isNamed(cell, fleet))
                                .count();
    }

    private boolean isNamed(String heading, boolean fleet) {
        return !fleet && !named.isEmpty() && named.contains(ReleasedHeadings.key(heading));
    }

    private TextFile cut(TextFile sheet, boolean fleet) {
        CsvTable.Header header = header(sheet, fleet);
        if (header == null) {
            return sheet;
        }
        Set<Integer> read = fleet ? release.fleetColumns(header) : release.stopColumns(header);
        Set<Integer> unread = new TreeSet<>();
        for (int column = 0; column < header.row().cells().size(); column++) {
            String heading = header.row().cell(column);
            if (!read.contains(column)
                    && !heading.isEmpty()
                    && !isNamed(heading, fleet)
                    && !stillIgnored.contains(heading)) {
                unread.add(column);
                columns.add(heading);
            }
        }
        // Of a row's type, a release read only whether it is a depot.
        Set<Integer> types = new TreeSet<>(read);
        types.removeIf(column -> fleet || !ReleasedHeadings.isRole(header.row().cell(column)));
        types.stream()
                .map(header.row()::cell)
                .filter(heading -> !stillIgnored.contains(heading))
                .forEach(columns::add);
        return unread.isEmpty() && types.isEmpty()
                ? sheet
                : header.without(
                        unread,
                        (column, cell) -> types.contains(column) && !ReleasedHeadings.isDepot(cell) ? "" : cell);
    }
}
