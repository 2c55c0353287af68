package dev.hybrid.problem;

import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/**
 * An amount of goods, or a limit on them: one number, or one for each named dimension, such as weight and volume.
 * Immutable. A number without a name means the problem's only dimension. Letter case does not count in a name, and
 * names that are units of one kind, such as {@code kg} and {@code t}, are converted to the smallest.
 */
public final class Load {
    /** The name of an amount that has none. */
    static final String BARE = "";

    static final Load NONE = new Load(Map.of());

    private final Map<String, Double> amounts;

    private Load(Map<String, Double> amounts) {
        this.amounts = amounts;
    }

    /** An amount of the problem's only dimension. */
    public static Load of(double amount) {
        return new Load(Map.of(BARE, amount));
    }

    /** An amount of one named dimension. */
    public static Load of(String dimension, double amount) {
        return NONE.and(dimension, amount);
    }

    static Load of(SortedMap<String, Double> amounts) {
        return new Load(Collections.unmodifiableMap(amounts));
    }

    /** This load with an amount of one more dimension. */
    public Load and(String dimension, double amount) {
        String name = dimension.strip().toLowerCase(Locale.ROOT);
        if (name.isEmpty() || isBare()) {
            throw new InputException("A load has an amount without a name. Name each of its dimensions.");
        }
        TreeMap<String, Double> more = new TreeMap<>(amounts);
        if (more.put(name, amount) != null) {
            throw new InputException("A load has \"" + name + "\" twice. Give one amount for each dimension.");
        }
        return of(more);
    }

    /** The amounts by their names, in small letters and in order. A number without a name has the empty one. */
    public Map<String, Double> amounts() {
        return amounts;
    }

    boolean isBare() {
        return amounts.containsKey(BARE);
    }

    boolean isNamed() {
        return !amounts.isEmpty() && !isBare();
    }

    /** Whether it has more than nothing. */
    boolean isPositive() {
        return !amounts.isEmpty() && Collections.max(amounts.values()) > 0;
    }

    /** Whether, as a limit, it limits anything. */
    boolean isFinite() {
        return !amounts.isEmpty() && Double.isFinite(Collections.min(amounts.values()));
    }

    /** The first of its amounts, or 0. */
    double first() {
        return amounts.isEmpty() ? 0 : amounts.values().iterator().next();
    }

    Load map(DoubleUnaryOperator change) {
        if (!isNamed()) {
            return isBare() ? of(change.applyAsDouble(first())) : this;
        }
        TreeMap<String, Double> changed = new TreeMap<>(amounts);
        changed.replaceAll((name, amount) -> change.applyAsDouble(amount));
        return of(changed);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Load load && amounts.equals(load.amounts);
    }

    @Override
    public int hashCode() {
        return amounts.hashCode();
    }

    @Override
    public String toString() {
        return isNamed() ? amounts.toString() : Amounts.plain(first());
    }
}
