package dev.hybrid.io.plan;

import dev.hybrid.io.sheet.CsvReader;
import dev.hybrid.io.sheet.StopField;
import dev.hybrid.io.text.CsvTable;
import dev.hybrid.io.text.CsvWriter;
import dev.hybrid.io.text.NumberParser;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.Stop;
import dev.hybrid.result.Omission;
import dev.hybrid.result.Result;
import dev.hybrid.result.Timetable;
import dev.hybrid.result.Visit;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A plan as a table with one row for each visit. */
public final class PlanCsv {
    private static final List<String> ROUTE_HEADINGS = List.of(
            "route",
            "vehicle",
            "van",
            "truck",
            "car",
            "tour",
            "trip",
            "driver",
            "courier",
            "technician",
            "crew",
            "team");
    private static final List<String> ORDER_HEADINGS = List.of("position", "sequence", "seq", "order", "step", "stop");

    private final Problem problem;
    private final CsvWriter csv;
    private final List<String> notes;

    private PlanCsv(Problem problem, Writer out) {
        this.problem = problem;
        csv = new CsvWriter(out);
        notes = problem.stops().stream()
                .flatMap(stop -> stop.notes().keySet().stream())
                .distinct()
                .toList();
    }

    /** Each route has rows for its departure and its end. Stops that are left out come last, with no route. */
    static void write(Result result, Writer out) throws IOException {
        if (result.problem().stops().stream()
                .anyMatch(stop -> (stop.id() + stop.notes()).chars().anyMatch(letter -> letter > 0x7f))) {
            // Without the mark, Excel takes UTF-8 for a Windows code page.
            out.write('\uFEFF');
        }
        new PlanCsv(result.problem(), out).write(result);
    }

    private void write(Result result) throws IOException {
        List<String> header = new ArrayList<>(
                List.of("route", "position", "id", "arrival", "wait", "start", "slack", "open", "close", "service"));
        header.addAll(
                problem.presentation().geographic() ? List.of("lat", "lon", "remark") : List.of("x", "y", "remark"));
        header.addAll(notes.stream()
                .map(note -> header.contains(StopField.key(note)) ? "input " + note : note)
                .toList());
        csv.row(header);
        int route = 0;
        for (Timetable timetable : result.schedule()) {
            int position = 0;
            row(problem.stop(0), "departure", ++route, position++, null, null, time(timetable.departure()), null);
            for (Visit visit : timetable.visits()) {
                row(
                        problem.stop(problem.number(visit.id())),
                        "",
                        route,
                        position++,
                        time(visit.arrival()),
                        visit.waiting(),
                        time(visit.start()),
                        visit.slack());
            }
            if (!problem.rules().open()) {
                row(problem.stop(problem.end()), "end", route, position, time(timetable.end()), null, null, null);
            }
        }
        for (Omission omission : result.unvisited()) {
            row(problem.stop(problem.number(omission.id())), omission.reason(), new Object[6]);
        }
    }

    /** The times are the route, the position, the arrival, the wait, the start and the slack. */
    private void row(Stop stop, String remark, @Nullable Object... times) throws IOException {
        List<@Nullable Object> cells = new ArrayList<>(Arrays.asList(times));
        cells.add(2, stop.id());
        cells.add(stop.open() == 0 ? null : time(BigDecimal.valueOf(stop.open())));
        cells.add(Double.isInfinite(stop.close()) ? null : time(BigDecimal.valueOf(stop.close())));
        cells.add(stop.service());
        for (int axis = 0; axis < 2; axis++) {
            cells.add(stop.position().length == 0 ? null : stop.position()[axis]);
        }
        cells.add(remark);
        notes.forEach(note -> cells.add(stop.notes().get(note)));
        csv.row(cells);
    }

    private Object time(BigDecimal time) {
        return problem.presentation().clock() ? problem.presentation().time(time) : time;
    }

    /** The routes of a table that has a column of ids, or null if the file is none. */
    static @Nullable List<List<String>> read(TextFile file, Problem problem) {
        CsvTable.Header header = CsvTable.find(
                file,
                row -> row.cells().stream().anyMatch(cell -> StopField.ID.rank(cell) >= 0 && problem.number(cell) < 0)
                        ? row.cells().size()
                        : 0);
        if (header == null) {
            return null;
        }
        List<String> keys = header.row().cells().stream().map(StopField::key).toList();
        int idColumn = IntStream.range(0, keys.size())
                .filter(column -> StopField.ID.rank(keys.get(column)) >= 0)
                .boxed()
                .min(Comparator.comparingInt(column -> StopField.ID.rank(keys.get(column))))
                .orElseThrow();
        int routeColumn = column(keys, ROUTE_HEADINGS, idColumn);
        int named = column(keys, ORDER_HEADINGS, idColumn);
        // "Stop" and "Order no." may as well hold names.
        int orderColumn =
                named >= 0 && keys.get(named).matches("stop.*|order.+") && !holdsPositions(header, named, problem)
                        ? -1
                        : named;
        NumberParser numerals = new NumberParser(header.table().separator, cells -> {});
        Map<String, Map<Double, String>> routes = new LinkedHashMap<>();
        header.forEachBelow(row -> {
            if (routeColumn >= 0
                    && row.cell(routeColumn).isEmpty()
                    && !CsvReader.arePlanHeadings(keys)
                    && problem.number(row.cell(idColumn)) > 0) {
                throw file.error(
                        row.line(),
                        Tokens.quote(row.cell(idColumn)) + " has no route. Name one in each row,"
                                + " or remove the row if the stop is left out.");
            }
            if (routeColumn < 0 || !row.cell(routeColumn).isEmpty()) {
                double place = orderColumn < 0
                        ? row.line()
                        : file.located(row.line(), () -> numerals.parse(row.cell(orderColumn), "the position", true));
                String id = Normalizer.normalize(row.cell(idColumn), Normalizer.Form.NFC);
                if (routes.computeIfAbsent(row.cell(routeColumn), name -> new TreeMap<>())
                                .put(place, problem.number(id) >= 0 ? id : CsvWriter.original(id))
                        != null) {
                    throw file.error(
                            row.line(),
                            "two stops of one route have the position " + row.cell(orderColumn)
                                    + ". Give each its own, and name the routes in a column \"route\".");
                }
            }
        });
        return routes.values().stream()
                .map(route -> List.copyOf(route.values()))
                .toList();
    }

    /** A heading may end in a word for "number", as in "Van no.". The ids' column is never taken. */
    private static int column(List<String> keys, List<String> headings, int idColumn) {
        return headings.stream()
                .flatMapToInt(heading -> IntStream.range(0, keys.size())
                        .filter(column ->
                                column != idColumn && keys.get(column).matches(heading + "(id|no|nr|number)?")))
                .findFirst()
                .orElse(-1);
    }

    private static boolean holdsPositions(CsvTable.Header header, int column, Problem problem) {
        List<String> cells = new ArrayList<>();
        header.forEachBelow(row -> cells.add(row.cell(column)));
        return cells.stream().allMatch(cell -> cell.matches("\\d{1,6}") && Integer.parseInt(cell) <= 2 * problem.end());
    }
}
