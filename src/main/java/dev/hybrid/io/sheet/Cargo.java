package dev.hybrid.io.sheet;

import dev.hybrid.problem.Load;
import dev.hybrid.problem.NamedUnit;
import dev.hybrid.problem.SheetRules;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The load or the capacity in one row.
 *
 * @param amounts by dimension; the only one may have the empty name
 * @param unit that of an amount without a name, if the sheet has one
 */
record Cargo(Map<String, Double> amounts, @Nullable NamedUnit unit) {
    static final Cargo NONE = new Cargo(Map.of(), null);

    boolean isZero() {
        return amounts.values().stream().allMatch(amount -> amount == 0);
    }

    /** Some sheets show by the sign whether goods are loaded or unloaded. */
    Cargo unsigned() {
        Map<String, Double> sizes = new TreeMap<>(amounts);
        sizes.replaceAll((name, amount) -> Math.abs(amount));
        return new Cargo(sizes, unit);
    }

    /** Without the unit. */
    Load load() {
        if (amounts.isEmpty() || amounts.containsKey("")) {
            return Load.of(amounts.getOrDefault("", 0.0));
        }
        Load load = null;
        for (Map.Entry<String, Double> amount : amounts.entrySet()) {
            load = load == null
                    ? Load.of(amount.getKey(), amount.getValue())
                    : load.and(amount.getKey(), amount.getValue());
        }
        return Objects.requireNonNull(load);
    }

    /** With the unit as the name of its dimension. */
    Load namedLoad() {
        return unit == null ? load() : Load.of(unit.measure().toString(), amounts.getOrDefault("", 0.0));
    }

    /** Whether it has the other's amount wherever both have one, in whichever units. */
    boolean agreesWith(Cargo other) {
        if (unit != null && other.unit != null) {
            return new Amount(amounts.getOrDefault("", 0.0), unit).in(other.unit) == other.amounts.getOrDefault("", 0.0)
                    || isZero()
                    || other.isZero();
        }
        return amounts.entrySet().stream()
                .allMatch(own -> own.getValue() == 0
                        || other.amounts.getOrDefault(own.getKey(), 0.0) == 0
                        || own.getValue().equals(other.amounts.get(own.getKey())));
    }

    /** This one, with the other's amounts where it has none. */
    Cargo or(Cargo other) {
        if (isZero()) {
            return other;
        }
        Map<String, Double> both = new TreeMap<>(amounts);
        Set<String> kinds = amounts.keySet().stream()
                .filter(name -> amounts.getOrDefault(name, 0.0) != 0)
                .map(SheetRules::kind)
                .collect(Collectors.toSet());
        if (!amounts.containsKey("")) {
            other.amounts.keySet().stream()
                    .filter(name -> !name.isEmpty() && !kinds.contains(SheetRules.kind(name)))
                    .forEach(name -> both.put(name, other.amounts.get(name)));
        }
        return new Cargo(both, unit);
    }
}
