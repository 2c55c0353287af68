package dev.hybrid.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Settles which kinds of load a problem has: those that its goods name, in order of name, and at least one. */
final class Dimensions {
    /** Each one multiplies the memory of every route. */
    private static final int MAX_DIMENSIONS = 100;

    /** A load, with its owner as a message names it. */
    record Mention(Object owner, Load load) {}

    /** For each kind of unit that is the name of a dimension, the one to which the others are converted. */
    private final Map<Measure.Dimension, Measure> units = new EnumMap<>(Measure.Dimension.class);

    private final List<String> names;
    private final List<String> warnings = new ArrayList<>();

    /** Whether the names come from headings, where "weight" and "volume" stand for the unit that others name. */
    private final boolean headed;

    Dimensions(List<Mention> goods, List<Mention> capacities, boolean headed) {
        this.headed = headed;
        chooseUnits(goods);
        chooseUnits(capacities);
        Set<String> carried = names(goods);
        Set<String> limited = names(capacities);
        boolean bareGoods = goods.stream().anyMatch(one -> one.load.isBare() && one.load.isPositive());
        Set<String> chosen = carried.isEmpty() && (bareGoods || limited.size() == 1) ? limited : carried;
        names = chosen.isEmpty() ? List.of(Load.BARE) : List.copyOf(chosen);
        if (names.size() > MAX_DIMENSIONS) {
            throw new InputException(
                    "The loads have " + names.size() + " dimensions. Give at most " + MAX_DIMENSIONS + ".");
        }
        goods.forEach(one -> requireNamed(one, one.load.isPositive(), "load"));
        capacities.forEach(one -> requireNamed(one, one.load.isFinite(), "capacity"));
        for (Mention capacity : capacities) {
            checkMatch(capacity, limited);
        }
        if (headed && !limited.isEmpty() && !names.contains(Load.BARE)) {
            names.stream()
                    .filter(name -> !limited.contains(name))
                    .forEach(name ->
                            warnings.add("No capacity is in \"" + name + "\", so the loads in that have no limit."));
        }
        if (headed && !capacities.isEmpty()) {
            warnOfGuessedUnits(
                    Stream.concat(goods.stream(), capacities.stream()).toList());
        }
    }

    private void warnOfGuessedUnits(List<Mention> mentions) {
        typedNames(mentions).stream()
                .filter(name -> unit(name) == null && !settled(name).equals(name))
                .forEach(name -> warnings.add("No unit is named for a " + name + ", so it was read as " + settled(name)
                        + ". If that is wrong, add the unit to its heading."));
        if ((names.equals(List.of("t")) || names.equals(List.of("g")))
                && mentions.stream()
                        .anyMatch(one -> one.load.isBare() && one.load.isPositive() && one.load.isFinite())) {
            warnings.add("No unit is named for some loads or capacities, so they were read as " + names.get(0)
                    + ". If they are kilograms, add (kg) to their heading.");
        }
    }

    private void chooseUnits(List<Mention> mentions) {
        Map<Measure.Dimension, Measure> smallest = new EnumMap<>(Measure.Dimension.class);
        for (String name : typedNames(mentions)) {
            Measure unit = unit(name);
            if (unit != null) {
                smallest.merge(
                        unit.dimension(), unit, (one, other) -> one.size().compareTo(other.size()) < 0 ? one : other);
            }
        }
        smallest.forEach(units::putIfAbsent);
    }

    private static Set<String> typedNames(List<Mention> mentions) {
        Set<String> typed = new TreeSet<>();
        mentions.forEach(one -> typed.addAll(one.load.amounts().keySet()));
        typed.remove(Load.BARE);
        return typed;
    }

    private Set<String> names(List<Mention> mentions) {
        return typedNames(mentions).stream().map(this::settled).collect(Collectors.toCollection(TreeSet::new));
    }

    static @Nullable Measure unit(String name) {
        return Arrays.stream(Measure.values())
                .filter(unit -> unit.dimension().isLoad() && unit.toString().equals(name))
                .findFirst()
                .orElse(null);
    }

    private String settled(String name) {
        Measure unit = unit(name);
        if (unit != null) {
            return units.getOrDefault(unit.dimension(), unit).toString();
        }
        return units.values().stream()
                .map(Measure::toString)
                .filter(symbol -> headed && SheetRules.kind(symbol).equals(name))
                .findFirst()
                .orElse(name);
    }

    private void requireNamed(Mention mention, boolean counts, String what) {
        if (counts && mention.load.isBare() && names.size() > 1) {
            throw new InputException(mention.owner + " has the " + what + " " + mention.load + " without a dimension,"
                    + " and there are several: " + String.join(", ", names) + ". Say which is meant"
                    + (headed
                            ? ", by a unit in the heading or as in --capacity " + names.get(0) + "=" + mention.load
                                    + "."
                            : "."));
        }
    }

    /** A limit on what nobody carries is harmless, unless some goods have no limit: then one of the two is misnamed. */
    private void checkMatch(Mention capacity, Set<String> limited) {
        for (String name : typedNames(List.of(capacity))) {
            if (!names.contains(settled(name))) {
                String head = capacity.owner + " has a capacity in \"" + name + "\", which no load has";
                if (!names.contains(Load.BARE) && !limited.containsAll(names)) {
                    throw new InputException(head + ": the loads are in " + String.join(", ", names)
                            + ". Give capacities and loads the same names.");
                }
                if (warnings.isEmpty()) {
                    warnings.add(head + ", so it limits nothing.");
                }
            }
        }
    }

    /** The only one may have the empty name. */
    List<String> names() {
        return names;
    }

    List<String> warnings() {
        return warnings;
    }

    /** The goods under the settled names. */
    Load goods(Load load) {
        return converted(load, false);
    }

    private Load converted(Load load, boolean limit) {
        if (!load.isNamed()) {
            return load;
        }
        TreeMap<String, Double> amounts = new TreeMap<>();
        load.amounts().forEach((name, amount) -> {
            Measure unit = unit(name);
            double value = unit == null ? amount : unit.convert(amount, units.getOrDefault(unit.dimension(), unit));
            amounts.merge(settled(name), value, limit ? Math::min : Double::sum);
        });
        return Load.of(amounts);
    }

    /** For goods under the settled names. */
    double amount(Load load, int dimension) {
        return load.amounts().getOrDefault(load.isBare() ? Load.BARE : names.get(dimension), 0.0);
    }

    /** By dimension; infinite where the load names none. */
    double[] limits(Load load) {
        Map<String, Double> amounts = converted(load, true).amounts();
        return IntStream.range(0, names.size())
                .mapToDouble(
                        at -> amounts.getOrDefault(load.isBare() ? Load.BARE : names.get(at), Double.POSITIVE_INFINITY))
                .toArray();
    }
}
