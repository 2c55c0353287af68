package dev.hybrid.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a problem's units from all that its files name, and converts to them. The choice rests on sets alone, so the
 * order of rows, columns and files does not enter. A number without a unit is in the chosen one.
 */
final class UnitSettlement {
    /** For each quantity, the units that are named for it, each with one place that names it. */
    private final Map<Quantity, Map<Measure, NamedUnit>> named = new EnumMap<>(Quantity.class);

    /** The quantities that have a number without a unit. */
    private final Set<Quantity> bare = EnumSet.noneOf(Quantity.class);

    private final boolean minutes;
    private final @Nullable Measure time;
    private final @Nullable Measure load;
    private final @Nullable Measure distance;

    /** Whether nothing that gives the distances names their unit. */
    private final boolean guessedDistance;

    /** Whether loads name their dimensions. {@link Dimensions} then converts them, and a unit is such a name. */
    private final boolean dimensioned;

    UnitSettlement(InputDraft input, RulesDraft draft) {
        minutes = input.minutes;
        input.stops.forEach(stop -> stop.listUnits(this::note));
        draft.fleet.forEach(vehicle -> vehicle.listUnits(this::note));
        if (input.matrix != null || input.matrices.times.isEmpty()) {
            note(Quantity.TRAVEL, input.matrix == null ? null : input.matrix.named());
        }
        input.matrices.times.values().forEach(matrix -> note(Quantity.TRAVEL, matrix.named()));
        input.matrices.distances.values().forEach(matrix -> note(Quantity.DISTANCE, matrix.named()));
        if (draft.delays != null) {
            note(Quantity.DELAY, draft.delays.named());
        }
        if (draft.ignored.contains(Part.CAPACITY) || draft.overriding.contains("capacity")) {
            named.remove(Quantity.CAPACITY);
            bare.remove(Quantity.CAPACITY);
        }
        dimensioned = Goods.areNamed(input.stops, draft);
        named.keySet().removeIf(quantity -> dimensioned && quantity.kind == Quantity.Kind.LOAD);
        time = chooseTime();
        boolean onPlane = !input.geographic && !named.containsKey(Quantity.DISTANCE);
        NamedUnit coordinates = onPlane && !bare.contains(Quantity.DISTANCE) ? input.sheet.coordinates : null;
        Measure given = input.distance == null && coordinates != null ? coordinates.measure() : input.distance;
        distance = given != null ? given : chooseDistance(input.geographic);
        guessedDistance = onPlane && given == null;
        load = Stream.of(Quantity.DEMAND, Quantity.PICKUP, Quantity.CAPACITY)
                .flatMap(quantity ->
                        units(quantity).map(NamedUnit::measure).min(Comparator.comparing(Measure::size)).stream())
                .findFirst()
                .orElse(null);
    }

    private void note(Quantity quantity, @Nullable NamedUnit unit) {
        if (unit == null) {
            bare.add(quantity);
        } else {
            named.computeIfAbsent(quantity, key -> new EnumMap<>(Measure.class)).putIfAbsent(unit.measure(), unit);
        }
    }

    /** Minutes, unless all times that name a unit name the same other one. A price per hour needs some unit. */
    private @Nullable Measure chooseTime() {
        Set<Measure> measures =
                units(Quantity.Kind.TIME).map(NamedUnit::measure).collect(Collectors.toSet());
        if (!minutes && measures.size() == 1) {
            return measures.iterator().next();
        }
        boolean priced =
                units(Quantity.Kind.RATE).anyMatch(unit -> unit.measure().dimension() == Measure.Dimension.TIME);
        return minutes || priced || !measures.isEmpty() ? Measure.MINUTE : null;
    }

    /** Kilometres, unless plane coordinates or a bare matrix are held against limits that all name one other unit. */
    private @Nullable Measure chooseDistance(boolean geographic) {
        Set<Measure> measures =
                units(Quantity.MAX_DISTANCE).map(NamedUnit::measure).collect(Collectors.toSet());
        if (geographic || named.containsKey(Quantity.DISTANCE) || measures.size() > 1) {
            return Measure.KILOMETRE;
        }
        return Stream.concat(
                        measures.stream(),
                        units(Quantity.DISTANCE_COST)
                                .map(NamedUnit::measure)
                                .max(Comparator.comparing(Measure::size))
                                .stream())
                .findFirst()
                .orElse(null);
    }

    /** The unit of distance; null if nothing names one. */
    @Nullable
    Measure distance() {
        return distance;
    }

    /** The unit of time; null if nothing names one, so that travel may as well be a distance. */
    @Nullable
    Measure time() {
        return time;
    }

    /** Refuses the units that do not convert to the chosen ones. */
    UnitSettlement requireConvertible(Set<String> currencies) {
        for (NamedUnit unit : units(Quantity.Kind.LOAD).toList()) {
            if (load != null && unit.measure().dimension() != load.dimension()) {
                throw new InputException(describe(source(Quantity.Kind.LOAD, load)) + ", and " + describe(unit)
                        + ". The two cannot be compared. Give demands and capacities in units of one kind.");
            }
        }
        for (NamedUnit unit : units(Quantity.Kind.RATE).toList()) {
            if (time != null && unit.measure().dimension() != Measure.Dimension.TIME) {
                throw new InputException(unit.source() + " is for a distance, and travel is a time here."
                        + " Name the column distanceCost, or give the cost per hour or per minute.");
            }
        }
        if (currencies.size() > 1) {
            throw new InputException("The headings name prices in " + String.join(" and in ", currencies)
                    + ". Give them all in one currency.");
        }
        return this;
    }

    /** A quantity in the chosen unit of its kind. */
    double convert(double value, Quantity quantity, Map<Quantity, NamedUnit> units) {
        NamedUnit unit = units.get(quantity);
        Measure target = switch (quantity.kind) {
            case TIME, RATE -> time;
            case LOAD -> load;
            case DISTANCE, DISTANCE_RATE -> distance;
        };
        if (unit == null || target == null || unit.measure().dimension() != target.dimension()) {
            return value;
        }
        return quantity.kind == Quantity.Kind.RATE || quantity.kind == Quantity.Kind.DISTANCE_RATE
                ? unit.measure().convertPrice(value, target)
                : unit.measure().convert(value, target);
    }

    double[] convert(double[] values, Quantity quantity, Map<Quantity, NamedUnit> units) {
        return Arrays.stream(values)
                .map(value -> convert(value, quantity, units))
                .toArray();
    }

    Load convert(Load amounts, Quantity quantity, Map<Quantity, NamedUnit> units) {
        NamedUnit unit = units.get(quantity);
        if (dimensioned && unit != null && amounts.isBare()) {
            return Load.of(unit.measure().toString(), amounts.first());
        }
        return amounts.map(value -> convert(value, quantity, units));
    }

    /** What was converted, for the user to check. */
    List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        for (NamedUnit unit : units(Quantity.TRAVEL).toList()) {
            if (time != Measure.MINUTE) {
                remarks.add("The matrix is in " + word(time) + ", so all other times must be too.");
            } else if (unit.measure() != time) {
                remarks.add("The matrix is in " + unit.measure()
                        + ". It was converted to minutes, the unit of all other times.");
            }
        }
        if (units(Quantity.Kind.LOAD).anyMatch(unit -> unit.measure() != load)) {
            remarks.add("All loads were converted to " + load + ".");
        }
        return remarks;
    }

    /** A warning wherever a number without a unit got one that its owner may not have meant. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        String guessed = bare.stream()
                .filter(quantity -> quantity.kind == Quantity.Kind.TIME)
                .map(quantity -> quantity.plural)
                .collect(Collectors.joining(", the "));
        boolean plain = minutes || isOnlyMinutes();
        if (time != null && !plain && !guessed.isEmpty()) {
            warnings.add("No unit is named for the " + guessed + ", so they were read as " + word(time) + ": "
                    + whyTime() + ". If that is wrong, add (s), (min) or (h) to the heading"
                    + (bare.contains(Quantity.TRAVEL) ? ", or for a matrix give --matrix-unit." : "."));
        }
        if (guessedDistance && distance != null) {
            warnings.add("No unit is named for the coordinates or distances, so they were read as " + distance
                    + ", like the limits and prices. If that is wrong, add (m) or (km) to the headings of x and y.");
        }
        boolean compared = bare.contains(Quantity.CAPACITY) || named.containsKey(Quantity.CAPACITY);
        if (compared && (load == Measure.TONNE || load == Measure.GRAM)) {
            bare.stream()
                    .filter(quantity -> quantity.kind == Quantity.Kind.LOAD)
                    .forEach(quantity -> warnings.add("No unit is named for the " + quantity.plural
                            + ", so they were read as " + load + ": " + describe(source(Quantity.Kind.LOAD, load))
                            + ". If they are kilograms, add (kg) to their heading."));
        }
        return warnings;
    }

    private boolean isOnlyMinutes() {
        Quantity.Kind telling =
                units(Quantity.Kind.TIME).findAny().isPresent() ? Quantity.Kind.TIME : Quantity.Kind.RATE;
        return units(telling).allMatch(unit -> unit.measure() == Measure.MINUTE);
    }

    private String whyTime() {
        List<String> reasons = units(Quantity.Kind.TIME)
                .map(UnitSettlement::describe)
                .distinct()
                .toList();
        return reasons.isEmpty()
                ? units(Quantity.Kind.RATE).findFirst().orElseThrow().source() + " is a price for time"
                : String.join(", and ", reasons);
    }

    private Stream<NamedUnit> units(Quantity quantity) {
        return named.getOrDefault(quantity, Map.of()).values().stream();
    }

    private Stream<NamedUnit> units(Quantity.Kind kind) {
        return named.keySet().stream().filter(quantity -> quantity.kind == kind).flatMap(this::units);
    }

    private NamedUnit source(Quantity.Kind kind, @Nullable Measure measure) {
        return units(kind).filter(unit -> unit.measure() == measure).findFirst().orElseThrow();
    }

    private static String describe(NamedUnit unit) {
        return unit.source() + " is in " + unit.measure();
    }

    private static String word(@Nullable Measure time) {
        return EnumNames.of(Objects.requireNonNull(time)) + "s";
    }
}
