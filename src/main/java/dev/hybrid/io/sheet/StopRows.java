package dev.hybrid.io.sheet;

import dev.hybrid.io.text.CsvTable;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.Measure;
import dev.hybrid.problem.NamedUnit;
import dev.hybrid.problem.ProblemBuilder;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet of stops, rewritten in the plain forms that {@link StopSheet} reads. */
final class StopRows {
    /** One stop's cells. */
    record Row(CsvTable.Row source, StopColumns columns, Map<StopField, String> cells, List<TypedWindow> windows) {
        String cell(StopField field) {
            return cells.getOrDefault(field, "");
        }
    }

    final List<Row> rows = new ArrayList<>();

    private final TextFile file;
    private final SheetLayout layout;
    private final ProblemBuilder builder;
    private final WindowUnits units;
    private final TimeNotation notation;

    /** With {@code minutes}, the travel times are known to be in that unit. */
    StopRows(TextFile file, SheetLayout layout, List<Visit> visits, boolean minutes, ProblemBuilder builder) {
        this.file = file;
        this.layout = layout;
        this.builder = builder;
        units = new WindowUnits(Stream.concat(
                        layout.sides().stream().flatMap(side -> side.windowHeadings().stream()),
                        Stream.of(layout.heading("release")))
                .toList());
        for (Visit visit : visits) {
            CsvTable.Row source = visit.row();
            StopColumns columns = visit.columns();
            Map<StopField, String> cells = columns.cells(source);
            List<TypedWindow> windows = new ArrayList<>(List.of(new TypedWindow(
                    units.rewrite(cells.getOrDefault(StopField.OPEN, ""), columns.heading(StopField.OPEN)),
                    units.rewrite(cells.getOrDefault(StopField.CLOSE, ""), columns.heading(StopField.CLOSE)))));
            windows.addAll(file.located(source.line(), () -> columns.windows.read(source, columns.headings, units)));
            windows.removeIf(TypedWindow::isEmpty);
            if (!visit.id().isEmpty() || !columns.has(StopField.ID)) {
                cells.put(StopField.ID, visit.id().isEmpty() ? Integer.toString(rows.size() + 1) : visit.id());
            }
            rows.add(new Row(source, columns, cells, windows));
        }
        name();
        boolean geographic = false;
        for (StopColumns side : layout.sides()) {
            geographic |= side.position >= 0 ? splitPositions(side) : side.isGeographic();
        }
        boolean spelled = rows.stream().anyMatch(row -> SheetTimes.hasUnit(row.cell(StopField.SERVICE)))
                || units.differ()
                || namesMinutesAlone();
        if (spelled) {
            builder.minutes();
        }
        notation = rewriteTimes(minutes || geographic || spelled);
        Priorities.weigh(rows, file, builder);
    }

    /** The unit of the windows that are still bare numbers. */
    @Nullable
    NamedUnit windowUnit() {
        return units.unit();
    }

    /** A row's release, written like the windows. */
    TypedWindow release(Row row) {
        return notation.rewrite(typedRelease(row));
    }

    private TypedWindow typedRelease(Row row) {
        return new TypedWindow(units.rewrite(row.source.cell(layout.column("release")), layout.heading("release")), "");
    }

    /** A column's heading. Beside Unix time, service times without a unit are seconds. */
    String heading(StopColumns columns, StopField field) {
        String heading = columns.heading(field);
        return notation.isUnix()
                        && field == StopField.SERVICE
                        && HeadingWords.of(heading).time() == null
                ? heading + " (s)"
                : heading;
    }

    /** A name that comes again gets a number. */
    private void name() {
        Set<String> all = new HashSet<>();
        for (Row row : rows) {
            row.cells.put(StopField.ID, Normalizer.normalize(row.cell(StopField.ID), Normalizer.Form.NFC));
            all.add(row.cell(StopField.ID));
        }
        Map<String, Integer> copies = new HashMap<>();
        List<String> renamed = new ArrayList<>();
        for (Row row : rows) {
            String id = row.cell(StopField.ID);
            if (!id.isEmpty() && copies.merge(id, 1, Integer::sum) > 1) {
                while (!all.add(id + " (" + copies.get(id) + ")")) {
                    copies.merge(id, 1, Integer::sum);
                }
                row.cells.put(StopField.ID, id + " (" + copies.get(id) + ")");
                renamed.add(Tokens.quote(id) + " comes twice, and is " + Tokens.quote(row.cell(StopField.ID)) + " on "
                        + file.place(row.source.line()));
            }
        }
        // Shipments between places of a matrix come back to them as a matter of course.
        if (!renamed.isEmpty() && (layout.pickup == null || layout.pickup.isPlaced())) {
            builder.warn("The name " + renamed.get(0)
                    + (renamed.size() > 1 ? "; " + (renamed.size() - 1) + " more were numbered so" : "")
                    + ". Each row is a stop. If it is a duplicate, remove it.");
        }
    }

    /** Says whether they are latitude and longitude. */
    private boolean splitPositions(StopColumns columns) {
        List<Row> own = rows.stream().filter(row -> row.columns.equals(columns)).toList();
        String heading = columns.headings.get(columns.position);
        String key = Headings.key(columns.positionName().replaceAll("[()\\[\\]]", " "));
        boolean eastFirst = key.matches(".*(lon|lng).*lat.*|.*xy");
        boolean plane = key.equals("xy");
        boolean assumed = false;
        for (Row row : own) {
            String cell = row.source.cell(columns.position);
            Coordinates.Pair pair = Coordinates.pair(cell);
            if (pair == null && !cell.isEmpty()) {
                throw file.error(
                        row.source.line(),
                        Tokens.quote(cell)
                                + " is not a pair of coordinates. Write it as 45.75, 4.85 or as POINT (4.85 45.75).");
            }
            if (pair != null) {
                boolean swap = eastFirst && !pair.certain();
                row.cells.put(StopField.LAT, swap ? pair.second() : pair.first());
                row.cells.put(StopField.LON, swap ? pair.first() : pair.second());
                plane |= pair.projected() || pair.first().matches("-?\\d{4,}.*");
                assumed |= !pair.certain() && !eastFirst && !key.matches(".*lat.*(lon|lng).*");
            }
        }
        for (Row row : plane ? own : List.<Row>of()) {
            row.cells.put(StopField.Y, row.cell(StopField.LAT));
            row.cells.put(StopField.X, row.cell(StopField.LON));
            row.cells.keySet().removeAll(List.of(StopField.LAT, StopField.LON));
        }
        if (assumed && !plane) {
            builder.warn("The column " + Tokens.quote(heading)
                    + " was read as latitude, then longitude. For the other order, head it lonlat; for a plane, xy.");
        }
        return !plane;
    }

    private TimeNotation rewriteTimes(boolean minutes) {
        List<TypedWindow> all =
                new ArrayList<>(rows.get(0).windows.isEmpty() ? List.of(new TypedWindow("", "")) : List.of());
        rows.forEach(row -> all.addAll(row.windows));
        rows.stream()
                .map(this::typedRelease)
                .filter(release -> !release.isEmpty())
                .forEach(all::add);
        TimeNotation found = file.located(
                rows.get(0).source.line(), () -> new TimeNotation(all, minutes, units.notation(), builder));

        for (Row row : rows) {
            List<TypedWindow> typed = List.copyOf(row.windows);
            row.windows.clear();
            typed.forEach(window -> row.windows.addAll(file.located(row.source.line(), () -> found.daily(window))));
        }
        return found;
    }

    private boolean namesMinutesAlone() {
        return Stream.concat(
                        Stream.of(units.unit()),
                        layout.sides().stream()
                                .map(side -> HeadingWords.of(side.heading(StopField.SERVICE))
                                        .time()))
                .filter(Objects::nonNull)
                .map(NamedUnit::measure)
                .distinct()
                .toList()
                .equals(List.of(Measure.MINUTE));
    }
}
