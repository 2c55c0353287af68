package dev.hybrid.problem;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

/** The numbers of a problem that can have a unit. */
@Internal
public enum Quantity {
    TRAVEL(Kind.TIME, "travel times"),
    DELAY(Kind.TIME, "delays"),
    WINDOW(Kind.TIME, "windows"),
    SERVICE(Kind.TIME, "service times"),
    SHIFT(Kind.TIME, "shifts"),
    MAX_DURATION(Kind.TIME, "longest durations"),
    BREAK_WINDOW(Kind.TIME, "times of breaks"),
    BREAK_LENGTH(Kind.TIME, "lengths of breaks"),
    DEMAND(Kind.LOAD, "demands"),
    CAPACITY(Kind.LOAD, "capacities"),
    LATE_PRICE(Kind.RATE, "late prices"),
    TRAVEL_COST(Kind.RATE, "travel costs");

    /** Quantities of a kind are held against each other, so they need one unit. A rate is a price per unit. */
    enum Kind {
        TIME,
        LOAD,
        RATE
    }

    final Kind kind;
    final String plural;

    Quantity(Kind kind, String plural) {
        this.kind = kind;
        this.plural = plural;
    }

    /** A copy of the units, with one for this quantity. */
    Map<Quantity, NamedUnit> addTo(Map<Quantity, NamedUnit> units, NamedUnit unit) {
        Map<Quantity, NamedUnit> more = new EnumMap<>(Quantity.class);
        more.putAll(units);
        more.put(this, unit);
        return Collections.unmodifiableMap(more);
    }
}
