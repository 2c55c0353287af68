package dev.hybrid.problem;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The numbers of a problem that can have a unit. */
@Internal
public enum Quantity {
    TRAVEL(Kind.TIME, "travel times"),
    DELAY(Kind.TIME, "delays"),
    WINDOW(Kind.TIME, "windows"),
    SERVICE(Kind.TIME, "service times"),
    RELEASE(Kind.TIME, "release times"),
    SHIFT(Kind.TIME, "shifts"),
    MAX_DURATION(Kind.TIME, "longest durations"),
    BREAK_WINDOW(Kind.TIME, "times of breaks"),
    BREAK_LENGTH(Kind.TIME, "lengths of breaks"),
    DEMAND(Kind.LOAD, "demands"),
    PICKUP(Kind.LOAD, "pickups"),
    CAPACITY(Kind.LOAD, "capacities"),
    LATE_PRICE(Kind.RATE, "late prices"),
    TRAVEL_COST(Kind.RATE, "travel costs"),
    DURATION_COST(Kind.RATE, "duration costs"),
    DISTANCE(Kind.DISTANCE, "distances"),
    MAX_DISTANCE(Kind.DISTANCE, "longest distances"),
    DISTANCE_COST(Kind.DISTANCE_RATE, "distance costs");

    /** Quantities of a kind are held against each other, so they need one unit. A rate is a price per unit. */
    enum Kind {
        TIME,
        LOAD,
        RATE,
        DISTANCE,
        DISTANCE_RATE
    }

    final Kind kind;
    final String plural;

    Quantity(Kind kind, String plural) {
        this.kind = kind;
        this.plural = plural;
    }

    /** If the quantity is given, hands it on with its unit or null. */
    void list(boolean given, Map<Quantity, NamedUnit> units, BiConsumer<Quantity, @Nullable NamedUnit> sink) {
        if (given) {
            sink.accept(this, units.get(this));
        }
    }

    /** A copy of the units, with one for this quantity. */
    Map<Quantity, NamedUnit> addTo(Map<Quantity, NamedUnit> units, NamedUnit unit) {
        Map<Quantity, NamedUnit> more = new EnumMap<>(Quantity.class);
        more.putAll(units);
        more.put(this, unit);
        return Collections.unmodifiableMap(more);
    }
}
