package dev.hybrid.problem;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** A place to visit, or the depot, in the user's units. Immutable: each setter returns a changed copy. */
public final class Stop {
    private final String id;
    private final Values values;

    /** Written only before the stop that holds it is constructed. */
    private static final class Values {
        private double[] position = {};
        private double open;
        private double close = Double.POSITIVE_INFINITY;
        private double service;
        private double demand;
        private double weight = 1;
        private double prize;
        private boolean required;
        private Map<String, String> notes = Map.of();

        Values copy() {
            Values copy = new Values();
            copy.position = position;
            copy.open = open;
            copy.close = close;
            copy.service = service;
            copy.demand = demand;
            copy.weight = weight;
            copy.prize = prize;
            copy.required = required;
            copy.notes = notes;
            return copy;
        }
    }

    private Stop(String id, Values values) {
        this.id = id;
        this.values = values;
    }

    /** A stop of weight 1 with no position, window, service time, demand or prize. */
    public static Stop of(String id) {
        if (id.isBlank()) {
            throw new InputException("A stop has an empty id. Give every stop a name or a number.");
        }
        return new Stop(id, new Values());
    }

    /** Places the stop at two or three coordinates. */
    public Stop at(double... position) {
        if (position.length < 2 || position.length > 3) {
            throw new InputException(this + " has " + position.length + " coordinates. Give two or three.");
        }
        for (double coordinate : position) {
            if (!Double.isFinite(coordinate)) {
                throw new InputException(this + " has the coordinate " + coordinate + ". Give a finite number.");
            }
        }
        return with(copy -> copy.position = position.clone());
    }

    /** Service must start from {@code open} to {@code close}; the latter may be infinite. */
    public Stop window(double open, double close) {
        amount(open, "opening time");
        if (!(close >= open)) {
            throw new InputException(this + " closes at " + plain(close) + ", before it opens at " + plain(open)
                    + ". Swap the two or correct one.");
        }
        return with(copy -> {
            copy.open = open;
            copy.close = close;
        });
    }

    /** Sets the time spent at the stop. */
    public Stop service(double service) {
        return with(copy -> copy.service = amount(service, "service time"));
    }

    /** The time spent at the stop. */
    public double service() {
        return values.service;
    }

    /** Sets the share of a vehicle's capacity that the stop takes. */
    public Stop demand(double demand) {
        return with(copy -> copy.demand = amount(demand, "demand"));
    }

    /** The share of a vehicle's capacity that the stop takes. */
    public double demand() {
        return values.demand;
    }

    /** Sets the factor on this stop's waiting in the latency objective. */
    public Stop weight(double weight) {
        return with(copy -> copy.weight = amount(weight, "weight"));
    }

    /** The factor on this stop's waiting in the latency objective. */
    public double weight() {
        return values.weight;
    }

    /** Sets what serving the stop earns under the prize objective. */
    public Stop prize(double prize) {
        return with(copy -> copy.prize = amount(prize, "prize"));
    }

    /** What serving the stop earns under the prize objective. */
    public double prize() {
        return values.prize;
    }

    /** Sets whether the stop must be served even under the prize objective. The other objectives serve every stop. */
    public Stop required(boolean required) {
        return with(copy -> copy.required = required);
    }

    /** Whether the stop must be served even under the prize objective. */
    public boolean required() {
        return values.required;
    }

    /** Adds a text that plays no part in the solve, and is carried through to the written plan. */
    public Stop note(String name, String text) {
        Map<String, String> more = new LinkedHashMap<>(values.notes);
        more.put(name, text);
        return with(copy -> copy.notes = Collections.unmodifiableMap(more));
    }

    /** The texts that are carried through to the written plan, by name. */
    public Map<String, String> notes() {
        return values.notes;
    }

    /** The name by which plans refer to the stop. */
    public String id() {
        return id;
    }

    /** The stop's coordinates; empty if it has none. */
    public double[] position() {
        return values.position.clone();
    }

    /** The earliest start of service. */
    public double open() {
        return values.open;
    }

    /** The latest start of service; infinite if there is none. */
    public double close() {
        return values.close;
    }

    @Override
    public String toString() {
        return "Stop \"" + id + "\"";
    }

    private Stop with(Consumer<Values> change) {
        Values copy = values.copy();
        change.accept(copy);
        return new Stop(id, copy);
    }

    private double amount(double value, String what) {
        if (!Double.isFinite(value) || value < 0) {
            throw new InputException(this + " has the " + what + " " + plain(value) + ". Give a number of 0 or more.");
        }
        return value;
    }

    private static String plain(double value) {
        return value == (long) value ? Long.toString((long) value) : Double.toString(value);
    }
}
