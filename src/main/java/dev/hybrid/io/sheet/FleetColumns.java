package dev.hybrid.io.sheet;

import dev.hybrid.io.text.CsvTable;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.ProblemBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which column of a sheet of vehicles holds what: a {@link VehicleField}, a coordinate, or whether it is available. */
final class FleetColumns {
    /** Headings that describe a vehicle and state no rule. */
    private static final Pattern LABEL = Pattern.compile(
            ".*(notes?|comments?|remarks?|phone|mobile|mail|model|make|colou?r|description|plate|name)");

    /** Columns by which a stop may name its vehicle too. */
    private static final Pattern OTHER_NAME =
            Pattern.compile(".*(name|driver|technician|courier|rider|plate|registration|type)");

    /** One for each dimension. */
    final List<LoadColumn> capacities = new ArrayList<>();

    /** Those of the breaks that have a number or a name, each as if it were the only one. */
    final List<FleetColumns> breaks = new ArrayList<>();

    private final List<String> headings;

    /** What the headings stand for; empty for the columns that hold something else. */
    private final List<String> names;

    private final List<CsvTable.Row> rows;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private String priceOfTravel = "";

    /** The builder must have its stops. */
    FleetColumns(List<String> headings, List<CsvTable.Row> rows, Places places, ProblemBuilder builder) {
        this.headings = headings;
        this.rows = rows;
        names = new ArrayList<>(headings);
        for (List<String> labelled : BreakHeadings.labelled(headings)) {
            FleetColumns pause = new FleetColumns(headings, labelled, rows, places);
            pause.columns.values().forEach(column -> names.set(column, ""));
            breaks.add(pause);
        }
        findCapacities(builder.hasNamedLoads());
        match(places);
        settlePrices(builder);
        // Without a map, the type of a vehicle only describes it.
        Integer mode = columns.remove("mode");
        if (mode != null
                && builder.presentation().ways() != null
                && cells(mode).stream().allMatch(cell -> FleetRules.mode(cell) != null)) {
            columns.putIfAbsent("profile", mode);
        }
        ignored().forEach(UnmodelledRules::refuse);
    }

    private FleetColumns(List<String> headings, List<String> names, List<CsvTable.Row> rows, Places places) {
        this.headings = headings;
        this.names = names;
        this.rows = rows;
        match(places);
    }

    private void match(Places places) {
        for (int column = 0; column < names.size(); column++) {
            VehicleField field = VehicleField.of(names.get(column));
            if (field != null && field != VehicleField.CAPACITY) {
                take(byCells(field, column, places), column);
            }
        }
        // A place that has coordinates may have any name.
        matchWords(places, places.haveCoordinates() ? "(start|end)(Lat|Lon|X|Y)" : "");
        matchWords(places, "(?!(start|end)(Lat|Lon|X|Y)|capacity|space).*");
        boolean hasLength = has(VehicleField.BREAK_LENGTH) || has(VehicleField.BREAK);
        if (!hasLength
                && !has(VehicleField.BREAK_END)
                && has(VehicleField.BREAK_CLOSE)
                && Headings.key(names.get(columns.getOrDefault(VehicleField.BREAK_CLOSE.toString(), -1)))
                        .matches(".*(to|until|bis)")) {
            columns.put(VehicleField.BREAK_END.toString(), columns.remove(VehicleField.BREAK_CLOSE.toString()));
        }
    }

    /** A weight, or a capacity with a name of the user's own, counts beside another or if the loads have names. */
    private void findCapacities(boolean namedLoads) {
        List<LoadColumn> found = new ArrayList<>();
        List<LoadColumn> vague = new ArrayList<>();
        for (int column = 0; column < names.size(); column++) {
            String name = names.get(column);
            boolean loads = CellKind.LOAD.fits(rows, column) && !WordRules.VEHICLES.names("maxStops", name);
            if (isListedCapacity(column)
                    || (loads
                            && VehicleField.of(name) == null
                            && WordRules.VEHICLES.field(name).matches("capacity|space"))) {
                found.add(LoadColumn.of(column, name, rows));
            } else if (loads
                    && (Headings.key(name).matches("weight(kg|t|lbs?)?")
                            || (Headings.key(name).contains("cap")
                                    && !LoadColumn.label(HeadingWords.of(name)).isEmpty()))) {
                vague.add(LoadColumn.of(column, name, rows));
            }
        }
        List<LoadColumn> sure = List.copyOf(found);
        vague.stream()
                .filter(one -> one.kind().equals("weight")
                        ? !sure.isEmpty() && sure.stream().noneMatch(LoadColumn::isPlain)
                        : namedLoads || sure.size() + vague.size() > 1)
                .forEach(found::add);
        capacities.addAll(LoadColumn.onePerDimension(
                found,
                Comparator.<LoadColumn, Boolean>comparing(one -> !isListedCapacity(one.index()))
                        .thenComparing(one -> !sure.contains(one))
                        .thenComparing(LoadColumn::heading)));
        for (LoadColumn other : found) {
            capacities.stream()
                    .filter(taken -> !taken.equals(other)
                            && (taken.kind().equals(other.kind())
                                    || (!namedLoads
                                            && taken.isPlain()
                                            && HeadingWords.of(other.heading()).load() == null))
                            && isListedCapacity(other.index()))
                    .findFirst()
                    .ifPresent(taken -> {
                        throw new InputException(
                                "both " + Tokens.quote(taken.heading()) + " and " + Tokens.quote(other.heading())
                                        + " could be the column capacity. Remove one, or give"
                                        + " them units of two kinds.");
                    });
        }
        capacities.forEach(capacity -> names.set(capacity.index(), ""));
    }

    private boolean isListedCapacity(int column) {
        return VehicleField.of(headings.get(column)) == VehicleField.CAPACITY;
    }

    /**
     * A cost per hour is paid for the whole route, like a wage. A travel cost per kilometre is paid for the distance,
     * where that is not the travel itself. Either is all that travel costs, unless another column prices that.
     */
    private void settlePrices(ProblemBuilder builder) {
        String travel = VehicleField.TRAVEL_COST.toString();
        boolean timed = builder.timeUnit() != null
                || has("durationCost")
                || has("hourlyCost")
                || Stream.of(VehicleField.SHIFT, VehicleField.OPEN, VehicleField.CLOSE)
                        .anyMatch(field ->
                                rows.stream().anyMatch(row -> cell(row, field).contains(":")));
        if (HeadingWords.of(heading(travel)).distance() != null
                && !has("distanceCost")
                && (timed || builder.matrices().hasDistances())) {
            columns.put("distanceCost", columns.remove(travel));
            priceOfTravel = "distanceCost";
        }
        Integer hourly = columns.remove("hourlyCost");
        if (hourly != null && columns.putIfAbsent("durationCost", hourly) != null) {
            columns.putIfAbsent(travel, hourly);
        } else if (hourly != null && priceOfTravel.isEmpty()) {
            priceOfTravel = "durationCost";
        }
    }

    /** The field whose price stands in place of the usual travel cost; empty if there is none. */
    String priceOfTravel() {
        return has(VehicleField.TRAVEL_COST) ? "" : priceOfTravel;
    }

    /** How many fields a row would name as a header. */
    static int score(CsvTable.Row row) {
        return row.cells().size() > CsvReader.MAX_COLUMNS
                ? 0
                : (int) fields(row).count();
    }

    /** Whether the row names something that only vehicles have. */
    static boolean isOfVehicles(CsvTable.Row row) {
        return fields(row)
                .anyMatch(field -> field.matches("capacity|maxDuration|fixedCost|travelCost|break.*|maxStops"
                        + "|maxDistance|distanceCost|durationCost|reloads"));
    }

    private static Stream<String> fields(CsvTable.Row row) {
        return row.cells().stream()
                .map(cell -> Objects.toString(VehicleField.of(cell), WordRules.VEHICLES.field(cell)))
                .filter(field -> !field.isEmpty())
                .distinct();
    }

    /** A start may be a place or a time, and working hours a window or a length. */
    private VehicleField byCells(VehicleField field, int column, Places places) {
        List<String> cells = cells(column);
        boolean timed = !cells.isEmpty()
                && cells.stream()
                        .allMatch(
                                cell -> cell.matches("(?i)\\d{1,2}(:\\d\\d.{0,8}|\\h?[ap]m)") && !places.isStop(cell));
        return switch (field) {
            case START -> timed ? VehicleField.OPEN : field;
            case END -> timed ? VehicleField.CLOSE : field;
            case SHIFT ->
                HeadingWords.of(headings.get(column)).time() != null && CellKind.SPAN.fits(cells, cell -> false)
                        ? VehicleField.MAX_DURATION
                        : field;
            default -> field;
        };
    }

    private void take(VehicleField field, int column) {
        String heading = headings.get(column);
        Integer earlier = columns.putIfAbsent(field.toString(), column);
        if (field == VehicleField.ID && earlier != null) {
            columns.put(field.toString(), field.rank(heading) < field.rank(headings.get(earlier)) ? column : earlier);
        } else if (earlier != null) {
            throw new InputException("both " + Tokens.quote(headings.get(earlier)) + " and " + Tokens.quote(heading)
                    + " could be the column " + field
                    + ". Rename one of them.");
        }
    }

    private void matchWords(Places places, String fields) {
        List<String> free = IntStream.range(0, headings.size())
                .mapToObj(column -> columns.containsValue(column) ? "" : names.get(column))
                .toList();
        boolean placed = has("startLat") || has("startX");
        boolean ends = has(VehicleField.OPEN) || has(VehicleField.CLOSE);
        columns.putAll(WordRules.VEHICLES.match(
                free,
                rows,
                field -> field.matches(fields)
                        && !has(field)
                        && !(field.equals("shift") && ends)
                        && !(field.matches("open|close") && has(VehicleField.SHIFT)),
                cell -> placed || places.isStop(cell) || places.isPosition(cell)));
    }

    private List<String> cells(int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** What a column holds, as --fleet-column names it; empty if it is not used, and "breaks" for one of several. */
    String field(int column) {
        int capacity = capacities.stream().map(LoadColumn::index).toList().indexOf(column);
        if (capacity >= 0) {
            return "capacity" + (capacity == 0 ? "" : capacity + 1);
        }
        return columns.keySet().stream()
                .filter(field -> columns.getOrDefault(field, -1) == column)
                .findFirst()
                .orElse(breaks.stream().anyMatch(pause -> pause.columns.containsValue(column)) ? "breaks" : "");
    }

    boolean has(Object field) {
        return columns.containsKey(field.toString());
    }

    /** Empty if there is no such column, like the cell. */
    String heading(Object field) {
        return has(field) ? headings.get(columns.getOrDefault(field.toString(), -1)) : "";
    }

    String cell(CsvTable.Row row, Object field) {
        return row.cell(columns.getOrDefault(field.toString(), -1));
    }

    /** The cells that may be numbers. */
    Stream<String> numericCells(CsvTable.Row row) {
        return Stream.concat(
                columns.keySet().stream()
                        .filter(field -> !field.matches("id|reloads|first"))
                        .map(field -> cell(row, field)),
                capacities.stream().map(capacity -> row.cell(capacity.index())));
    }

    /** What the unused columns call a row's vehicle. */
    List<String> otherNames(CsvTable.Row row) {
        return IntStream.range(0, names.size())
                .filter(column -> !columns.containsValue(column)
                        && (VehicleField.of(names.get(column)) == VehicleField.ID
                                || OTHER_NAME
                                        .matcher(Headings.key(names.get(column)))
                                        .matches()))
                .mapToObj(row::cell)
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    private List<String> ignored() {
        return IntStream.range(0, headings.size())
                .filter(column -> !columns.containsValue(column)
                        && names.get(column).equals(headings.get(column))
                        && !cells(column).isEmpty())
                .mapToObj(headings::get)
                .filter(heading -> !heading.equals(FleetChoices.SET_ASIDE))
                .toList();
    }

    /** Says which columns were used, and which were not. */
    void report(ProblemBuilder builder) {
        for (String heading : ignored()) {
            builder.unused(heading);
            VehicleField field = VehicleField.of(heading);
            if (field == null && !LABEL.matcher(Headings.key(heading)).matches()) {
                builder.warn("The fleet's column " + Tokens.quote(heading)
                        + " was ignored. If it should count, name it one of: "
                        + Stream.concat(
                                        Arrays.stream(VehicleField.values()).map(VehicleField::toString),
                                        FleetRules.FIELDS.stream())
                                .collect(Collectors.joining(", "))
                        + ".");
            }
        }
        String rate = heading(VehicleField.TRAVEL_COST);
        if (WordRules.VEHICLES.field(rate).equals("hourlyCost") && VehicleField.of(rate) == null) {
            builder.warn("The fleet's column " + Tokens.quote(rate)
                    + " is charged for the time of travel, and not for service or waiting.");
        } else if (priceOfTravel().equals("durationCost")) {
            builder.warn("The fleet's column " + Tokens.quote(heading("durationCost"))
                    + " is charged from departure to end, with service and waiting. For"
                    + " driving alone, head it travelCost.");
        } else if (rate.isEmpty() && priceOfTravel.isEmpty() && (has("distanceCost") || has("durationCost"))) {
            builder.remark("Under the objective cost, each unit of travel adds 1 to the fleet's"
                    + " prices. For those alone, give --travel-cost 0.");
        }
        builder.remark(Stream.of(
                        used(),
                        capacities.stream().map(one -> StopColumns.describe("capacity", one.heading())),
                        breaks.stream().flatMap(FleetColumns::used))
                .flatMap(Function.identity())
                .collect(Collectors.joining(", ", "Columns of the fleet: ", ".")));
    }

    private Stream<String> used() {
        return columns.keySet().stream().map(field -> StopColumns.describe(field, heading(field)));
    }
}
