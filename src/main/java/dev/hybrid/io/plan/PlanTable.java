package dev.hybrid.io.plan;

import dev.hybrid.io.sheet.CsvReader;
import dev.hybrid.io.sheet.Headings;
import dev.hybrid.io.sheet.StopField;
import dev.hybrid.io.text.CsvTable;
import dev.hybrid.io.text.CsvWriter;
import dev.hybrid.io.text.NumberParser;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.model.Feature;
import dev.hybrid.problem.Problem;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a plan from a table with one row for each visit. */
final class PlanTable {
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

    private final TextFile file;
    private final Problem problem;
    private final NumberParser numerals;
    private final boolean ours;
    private final int idColumn;
    private final int routeColumn;
    private final int vehicleColumn;
    private final int orderColumn;
    private final int tripColumn;
    private final Map<String, Map<Double, String>> routes = new LinkedHashMap<>();
    private final Map<String, String> vehicles = new HashMap<>();

    private PlanTable(CsvTable.Header header, Problem problem) {
        this.problem = problem;
        file = header.table().file;
        numerals = new NumberParser(header.table().separator, cells -> {});
        List<String> keys = header.row().cells().stream().map(Headings::key).toList();
        ours = CsvReader.arePlanHeadings(keys);
        idColumn = IntStream.range(0, keys.size())
                .filter(column -> namesIds(keys.get(column)))
                .boxed()
                .min(Comparator.comparingInt(column -> StopField.ID.rank(keys.get(column))))
                .orElseThrow();
        routeColumn = column(keys, ROUTE_HEADINGS, idColumn);
        vehicleColumn = column(
                keys,
                ROUTE_HEADINGS.stream()
                        .filter(heading -> !heading.matches("route|tour|trip"))
                        .toList(),
                idColumn);
        int trip = column(keys, List.of("trip"), idColumn);
        tripColumn = !ours && trip != routeColumn && problem.data().has(Feature.RELOADS) ? trip : -1;
        int order = column(keys, ORDER_HEADINGS, idColumn);
        // "Stop" and "Order no." may as well hold names.
        orderColumn = order >= 0 && keys.get(order).matches("stop.*|order.+") && !holdsPositions(header, order, problem)
                ? -1
                : order;
    }

    /** The routes of a table that has a column of ids, or null if the file is none. */
    static @Nullable NamedRoutes read(TextFile file, Problem problem) {
        CsvTable.Header header = CsvTable.find(
                file,
                row -> row.cells().stream().anyMatch(cell -> namesIds(cell) && problem.number(cell) < 0)
                        ? row.cells().size()
                        : 0);
        if (header == null) {
            return null;
        }
        PlanTable table = new PlanTable(header, problem);
        header.forEachBelow(table::add);
        return table.routes();
    }

    /** The routes of each sheet in turn. Of a workbook that was written here, only the vehicles' sheets count. */
    static NamedRoutes readSheets(TextFile workbook, Problem problem) {
        List<TextFile> written =
                workbook.sheets().stream().filter(CsvReader::isPlan).toList();
        List<List<String>> routes = new ArrayList<>();
        List<String> vehicles = new ArrayList<>();
        for (TextFile sheet : written.isEmpty() ? workbook.sheets() : written) {
            NamedRoutes own = read(sheet, problem);
            if (own != null) {
                routes.addAll(own.routes());
                vehicles.addAll(
                        own.vehicles().isEmpty()
                                        && own.routes().size() == 1
                                        && problem.roster().number(sheet.title()) >= 0
                                ? List.of(sheet.title())
                                : own.vehicles());
            }
        }
        if (routes.isEmpty() && written.isEmpty()) {
            throw workbook.error("no sheet has a column of stops. Name that column id.");
        }
        return new NamedRoutes(routes, vehicles.size() == routes.size() ? vehicles : List.of());
    }

    private void add(CsvTable.Row row) {
        String route = row.cell(routeColumn);
        if (routeColumn >= 0
                && route.isEmpty()
                && !ours
                && problem.data().isCustomer(problem.number(row.cell(idColumn)))) {
            throw file.error(
                    row.line(),
                    Tokens.quote(row.cell(idColumn)) + " has no route. Name one in each row,"
                            + " or remove the row if the stop is left out.");
        }
        boolean isBreak = ours && row.cell(idColumn).isEmpty();
        if ((routeColumn >= 0 && route.isEmpty()) || isBreak) {
            return;
        }
        String key = tripColumn < 0 ? route : route + "\n" + row.cell(tripColumn);
        double place = orderColumn < 0
                ? row.line()
                : file.located(row.line(), () -> numerals.parse(row.cell(orderColumn), "the position", true));
        String id = Normalizer.normalize(row.cell(idColumn), Normalizer.Form.NFC);
        if (routes.computeIfAbsent(key, name -> new TreeMap<>())
                        .put(place, problem.number(id) >= 0 ? id : CsvWriter.original(id))
                != null) {
            throw file.error(
                    row.line(),
                    "two stops of one route have the position " + row.cell(orderColumn)
                            + ". Give each its own, and name the routes in a column \"route\".");
        }
        String vehicle =
                Normalizer.normalize(row.cell(vehicleColumn < 0 ? routeColumn : vehicleColumn), Normalizer.Form.NFC);
        String driver = problem.roster().number(vehicle) >= 0 ? vehicle : CsvWriter.original(vehicle);
        String first = driver.isEmpty() ? null : vehicles.putIfAbsent(key, driver);
        if (first != null && !first.equals(driver) && problem.roster().fleet().isOwn()) {
            throw file.error(
                    row.line(),
                    "route " + Tokens.quote(route) + " has the vehicles " + Tokens.quote(first) + " and "
                            + Tokens.quote(driver) + ". To move a stop, change its route and its position too.");
        }
    }

    /** A column of routes names vehicles only if each of its cells does. */
    private NamedRoutes routes() {
        boolean named = problem.roster().fleet().isOwn()
                && (vehicleColumn >= 0
                        || vehicles.values().stream()
                                .allMatch(id -> problem.roster().number(id) >= 0));
        return new NamedRoutes(
                routes.values().stream()
                        .map(route -> List.copyOf(route.values()))
                        .toList(),
                named
                        ? routes.keySet().stream()
                                .map(route -> vehicles.getOrDefault(route, ""))
                                .toList()
                        : List.of());
    }

    /** In a plan, an order is a position. */
    private static boolean namesIds(String heading) {
        return StopField.ID.rank(heading) >= 0 && !Headings.key(heading).matches("order(no|number)?");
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
        return cells.stream()
                .allMatch(cell -> cell.matches("\\d{1,6}")
                        && Integer.parseInt(cell) <= 2 * problem.data().end());
    }
}
