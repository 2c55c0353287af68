package dev.hybrid.io.sheet;

import dev.hybrid.io.text.CsvTable;
import dev.hybrid.io.text.NumberParser;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Measure;
import dev.hybrid.problem.NamedUnit;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Quantity;
import dev.hybrid.problem.TravelMode;
import dev.hybrid.problem.Vehicle;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a vehicle's capacities, its limits and prices of distance, its profile, its reloads and its first stops. */
final class FleetRules {
    /** The fields that {@link VehicleField} does not have. */
    static final List<String> FIELDS =
            List.of("maxStops", "maxDistance", "distanceCost", "durationCost", "profile", "reloads", "first");

    private static final Map<TravelMode, Pattern> MODES = Map.of(
            TravelMode.CAR, Pattern.compile("car|van|auto|driving|drive|drivingcar|pkw|voiture"),
            TravelMode.BIKE,
                    Pattern.compile(
                            "(e|cargo|ecargo)?(bike|bicycle|cycle)|cycling(regular)?|fahrrad|lastenrad|velo|fiets"),
            TravelMode.FOOT, Pattern.compile("(on)?foot|walk|walking|walker|footwalking|pedestrian"));
    private static final Pattern BETWEEN_STOPS = Pattern.compile("-?>|\u2192|\\hthen\\h");
    private static final Pattern NONE = Pattern.compile("(?i)[-\u2013]?|none|n/a|unlimited|no limit");

    /** On the globe, a longest distance without a unit of so many kilometres was probably meant as metres. */
    private static final double TOO_FAR = 5_000;

    private final FleetColumns columns;
    private final NumberParser numerals;
    private final Places places;
    private final ProblemBuilder builder;
    private final boolean namedCapacities;

    /** Whether every vehicle is a car and there is no map, so that the problem's own travel times are theirs. */
    private final boolean onlyCars;

    private final Set<String> warnings = new LinkedHashSet<>();

    FleetRules(FleetColumns columns, List<CsvTable.Row> rows, NumberParser numerals, ProblemBuilder builder) {
        this.columns = columns;
        this.numerals = numerals;
        this.builder = builder;
        places = new Places(builder);
        namedCapacities = columns.capacities.size() > 1
                || (builder.hasNamedLoads() && columns.capacities.stream().noneMatch(LoadColumn::isPlain));
        onlyCars = builder.presentation().ways() == null
                && rows.stream()
                        .map(row -> columns.cell(row, "profile"))
                        .allMatch(cell -> cell.isEmpty()
                                || (mode(cell) == TravelMode.CAR
                                        && !builder.matrices().has(cell)));
        Stream.of("distanceCost", "durationCost")
                .forEach(price -> builder.currency(words(price).currency()));
    }

    /** The mode of travel for which a word stands, or null. */
    static @Nullable TravelMode mode(String cell) {
        String key = Headings.key(cell);
        return MODES.entrySet().stream()
                .filter(mode -> mode.getValue().matcher(key).matches())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }

    private HeadingWords words(String field) {
        return HeadingWords.of(columns.heading(field));
    }

    Vehicle apply(Vehicle given, CsvTable.Row row) {
        Cargo capacity = LoadColumn.read(columns.capacities, namedCapacities, row, numerals, "capacity");
        Vehicle vehicle = capacity.amounts().isEmpty()
                ? given
                : given.capacity(capacity.load()).unit(Quantity.CAPACITY, capacity.unit());
        for (String field : FIELDS) {
            String cell = columns.cell(row, field);
            if (!NONE.matcher(cell).matches()) {
                vehicle = with(vehicle, field, cell);
                vehicle = field.equals(columns.priceOfTravel()) ? vehicle.travelCost(0) : vehicle;
            }
        }
        return vehicle;
    }

    /** After the last vehicle. */
    void finish() {
        warnings.forEach(builder::warn);
    }

    private Vehicle with(Vehicle vehicle, String field, String cell) {
        return switch (field) {
            case "maxStops" -> vehicle.maxStops(count(cell));
            case "maxDistance" ->
                withRange(vehicle, Amount.distance(cell, words(field).distance(), numerals, field));
            case "distanceCost" ->
                vehicle.distanceCost(numerals.parse(cell, field, false))
                        .unit(Quantity.DISTANCE_COST, rate(field, Measure.Dimension.DISTANCE));
            case "durationCost" ->
                vehicle.durationCost(numerals.parse(cell, field, false))
                        .unit(Quantity.DURATION_COST, rate(field, Measure.Dimension.TIME));
            case "profile" ->
                onlyCars
                        ? vehicle
                        : vehicle.profile(builder.matrices().has(cell) ? cell : Objects.toString(mode(cell), cell));
            case "reloads" -> vehicle.reloads(reloads(cell));
            default -> vehicle.first(stops(cell));
        };
    }

    private int count(String cell) {
        double stops = numerals.parse(cell, "maxStops", false);
        if (stops != Math.rint(stops)) {
            throw new InputException("maxStops is " + Tokens.quote(cell) + ". Give a whole number.");
        }
        return (int) stops;
    }

    private Vehicle withRange(Vehicle vehicle, Amount range) {
        if (range.unit() == null && range.value() >= TOO_FAR && places.areGeographic()) {
            warnings.add("The fleet's column " + Tokens.quote(columns.heading("maxDistance"))
                    + " was read as kilometres. If it is in metres, add (m) to its heading.");
        }
        return vehicle.maxDistance(range.value()).unit(Quantity.MAX_DISTANCE, range.unit());
    }

    private @Nullable NamedUnit rate(String field, Measure.Dimension dimension) {
        NamedUnit unit = words(field).rate();
        if (unit != null && unit.measure().dimension() != dimension) {
            throw new InputException(unit.source() + " is a " + field + ", and its unit is " + unit.measure()
                    + ". Give it per " + (dimension == Measure.Dimension.TIME ? "hour." : "km."));
        }
        return unit;
    }

    /** A 1 or a 0 may be an answer or an id. Under a heading that asks where, it is the id. */
    private List<String> reloads(String cell) {
        boolean asksWhere = words("reloads").words().stream()
                .anyMatch(word -> word.matches("at|id|(depot|location|place|point)s?"));
        if (!StopSheet.isAnswer(cell) || (asksWhere && places.isStop(cell))) {
            return stops(cell);
        }
        if (places.isStop(cell)) {
            warnings.add("Under " + Tokens.quote(columns.heading("reloads")) + ", " + Tokens.quote(cell)
                    + " was read as yes or no. If it is the stop with that id, head the column with \"reloads at\".");
        }
        return StopSheet.isYes(cell, "reloads") ? List.of(Vehicle.OWN_START) : List.of();
    }

    private List<String> stops(String cell) {
        return places.isStop(cell)
                ? List.of(places.id(cell))
                : GoodsRows.ids(BETWEEN_STOPS.matcher(cell).replaceAll(";")).stream()
                        .map(places::id)
                        .toList();
    }
}
