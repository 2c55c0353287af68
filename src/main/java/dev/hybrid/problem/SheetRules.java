package dev.hybrid.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What a sheet of stops says whose meaning depends on the vehicles, which are read later. */
@Internal
public final class SheetRules {
    /** The dimension of a column such as "demand" or "capacity", which names none, among columns that do. */
    public static final String PLAIN = "units";

    /** The headings of the loads that count only if a capacity has their dimension, by its {@link #kind}. */
    private final Map<String, String> spare = new LinkedHashMap<>();

    private String tentative = Load.BARE;
    private String pins = "";

    @Nullable
    NamedUnit coordinates;

    SheetRules() {}

    /** What all names of one dimension have in common: weight for kg and t, volume for l and m3, else the name. */
    public static String kind(String dimension) {
        Measure unit = Dimensions.unit(dimension);
        if (unit == null) {
            return dimension;
        }
        return switch (unit.dimension()) {
            case MASS -> "weight";
            case VOLUME -> "volume";
            default -> dimension;
        };
    }

    /** A further load beside the main one. It may only describe the order, unless a capacity has its dimension. */
    public void spareLoad(String dimension, String heading) {
        spare.put(kind(dimension), heading);
    }

    /** The main load has no unit, and this name. If no capacity has that, it is the only dimension of any name. */
    public void tentativeDimension(String dimension) {
        tentative = dimension;
    }

    /** The column that names the stops' vehicles. Without a list of vehicles it is a note. */
    public void pins(String heading) {
        pins = heading;
    }

    /** The unit that the headings of plane coordinates name. */
    public void coordinates(@Nullable NamedUnit unit) {
        coordinates = unit;
    }

    /** The part of a load that counts, where capacities have these kinds. */
    Load counted(Load load, Set<String> limited) {
        if (!load.isNamed()) {
            return load.isPositive() && limited.contains(PLAIN) ? Load.of(PLAIN, load.first()) : load;
        }
        TreeMap<String, Double> amounts = new TreeMap<>(load.amounts());
        amounts.keySet().removeIf(name -> spare.containsKey(kind(name)) && !limited.contains(kind(name)));
        return isUnmatched(limited) && amounts.keySet().equals(Set.of(tentative))
                ? Load.of(amounts.getOrDefault(tentative, 0.0))
                : Load.of(amounts);
    }

    private boolean isUnmatched(Set<String> limited) {
        return !limited.contains(tentative) && spare.keySet().stream().noneMatch(limited::contains);
    }

    /** A warning if loads of one name are held against capacities of another. */
    List<String> warnings(Set<String> limited) {
        return limited.isEmpty() || tentative.equals(Load.BARE) || tentative.equals(PLAIN) || !isUnmatched(limited)
                ? List.of()
                : List.of("The loads are in \"" + tentative + "\", and were held against capacities in \""
                        + String.join(", ", new TreeSet<>(limited)) + "\". If the two differ, give both their units.");
    }

    boolean hasIdlePins(RulesDraft draft) {
        return !pins.isEmpty() && draft.fleet.isEmpty();
    }

    /** The columns that turned out not to count, each with its warning. */
    Map<String, String> idleColumns(Set<String> limited, RulesDraft draft) {
        Map<String, String> idle = new LinkedHashMap<>();
        spare.forEach((kind, heading) -> {
            if (!limited.contains(kind)) {
                idle.put(
                        heading,
                        "The column \"" + heading + "\" was ignored, since no capacity names its dimension."
                                + " If it should count, name each dimension, as in --capacity " + PLAIN
                                + "=20,kg=900.");
            }
        });
        if (hasIdlePins(draft) && !draft.ignored.contains(Part.PINS)) {
            idle.put(
                    pins,
                    "The column \"" + pins + "\" was ignored, since the vehicles have no names. To keep stops to"
                            + " their vehicles, list those with --fleet.");
        }
        return idle;
    }
}
