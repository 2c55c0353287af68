package dev.hybrid.problem;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A place to visit, or the depot, in the user's units. Immutable: each setter returns a changed copy. */
public final class Stop {
    private final String id;
    private final Values values;

    /** Written only before the stop that holds it is constructed. */
    private static final class Values {
        private double[] position = {};
        /** Each window's opening and closing time, in order and apart. */
        private double[] windows = {0, Double.POSITIVE_INFINITY};

        private Set<String> skills = Set.of();
        private double latePrice = Double.NaN;
        private double penalty = Double.NaN;
        private double service;
        private Load demand = Load.NONE;
        private Load pickup = Load.NONE;
        private double release;
        private Set<String> vehicles = Set.of();
        private Handling handling = Handling.NONE;
        private double weight = Double.NaN;
        private double prize;
        private boolean required;
        private String source = "";
        private Map<String, String> notes = Map.of();
        private Map<Quantity, NamedUnit> units = Map.of();

        Values copy() {
            Values copy = new Values();
            copy.position = position;
            copy.windows = windows;
            copy.skills = skills;
            copy.latePrice = latePrice;
            copy.penalty = penalty;
            copy.service = service;
            copy.demand = demand;
            copy.pickup = pickup;
            copy.release = release;
            copy.vehicles = vehicles;
            copy.handling = handling;
            copy.weight = weight;
            copy.prize = prize;
            copy.required = required;
            copy.source = source;
            copy.notes = notes;
            copy.units = units;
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
        Amounts.requireWindow(this, open, close);
        return with(copy -> copy.windows = new double[] {open, NoLimit.resolve(close)});
    }

    /**
     * Service must start within one of these pairs of an opening and a closing time. The vehicle takes the first that
     * it can reach. They may come in any order, and those that overlap become one.
     */
    public Stop windows(double[][] pairs) {
        double[] merged = Amounts.windows(this, pairs);
        return with(copy -> copy.windows = merged);
    }

    /** The pairs of an opening and a closing time, in order. There is at least one. */
    public double[][] windows() {
        double[][] pairs = new double[values.windows.length / 2][];
        Arrays.setAll(pairs, at -> Arrays.copyOfRange(values.windows, 2 * at, 2 * at + 2));
        return pairs;
    }

    /** Only a vehicle of the fleet that has all of these skills may serve the stop. Letter case does not count. */
    public Stop skills(Collection<String> skills) {
        return with(copy -> copy.skills = Amounts.skills(this, skills.toArray(String[]::new)));
    }

    /** The skills that its vehicle needs, in small letters. */
    public Set<String> skills() {
        return values.skills;
    }

    /** Lets service start after the last closing time, at this price for each unit of time. */
    public Stop latePrice(double price) {
        return with(copy -> copy.latePrice = amount(price, "late price"));
    }

    /** The price of each unit of time past the last closing time; empty if that must be kept. */
    public OptionalDouble latePrice() {
        return Amounts.optional(values.latePrice);
    }

    /** Lets a plan leave the stop out, at this price. */
    public Stop penalty(double penalty) {
        return with(copy -> copy.penalty = amount(penalty, "penalty"));
    }

    /** The price of leaving the stop out; empty if it has none. */
    public OptionalDouble penalty() {
        return Amounts.optional(values.penalty);
    }

    /** Sets both prices, of which one that is not a number is none. */
    Stop priced(double latePrice, double penalty) {
        return with(copy -> {
            copy.latePrice = latePrice;
            copy.penalty = penalty;
        });
    }

    /** The ends of its windows, which the caller must not change. */
    double[] ends() {
        return values.windows;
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
        return demand(Load.of(demand));
    }

    /** Sets what the stop is brought from the start, or from the last reload. */
    public Stop demand(Load demand) {
        return with(copy -> copy.demand = demand.map(value -> amount(value, "demand")));
    }

    /** The share of a vehicle's capacity that the stop takes; the first of its {@link #demands}. */
    public double demand() {
        return values.demand.first();
    }

    /** What the stop is brought, in each dimension. */
    public Load demands() {
        return values.demand;
    }

    /** Sets what is collected here, and carried to the end or to the next reload. */
    public Stop pickup(Load pickup) {
        return with(copy -> copy.pickup = pickup.map(value -> amount(value, "pickup")));
    }

    /** What is collected here, in each dimension. */
    public Load pickups() {
        return values.pickup;
    }

    /** The trip that serves the stop is not loaded before this time. A shipment's stop cannot have one. */
    public Stop release(double time) {
        return with(copy -> copy.release = amount(time, "release time"));
    }

    /** The time from which its goods can be loaded. */
    public double release() {
        return values.release;
    }

    /** No other vehicle than those of the fleet with these ids may serve the stop. If there are none, any may. */
    public Stop vehicles(Collection<String> ids) {
        return with(copy -> copy.vehicles = Collections.unmodifiableSet(new TreeSet<>(ids)));
    }

    /** The ids of the only vehicles that may serve it; empty if any may. */
    public Set<String> vehicles() {
        return values.vehicles;
    }

    @Internal
    public Stop handling(Handling handling) {
        handling.times().forEach(time -> amount(time, "setup or service time"));
        return with(copy -> copy.handling = handling);
    }

    @Internal
    public Handling handling() {
        return values.handling;
    }

    /** Sets the factor on this stop's waiting under latency; the default is 1, or 0 for a shipment's pickup. */
    public Stop weight(double weight) {
        return with(copy -> copy.weight = amount(weight, "weight"));
    }

    /** The factor on this stop's waiting in the latency objective. */
    public double weight() {
        return hasWeight() ? values.weight : 1;
    }

    /** Whether its weight was set, and is not the default. */
    @Internal
    public boolean hasWeight() {
        return !Double.isNaN(values.weight);
    }

    /** Sets what serving the stop earns under the prize objective. */
    public Stop prize(double prize) {
        return with(copy -> copy.prize = amount(prize, "prize"));
    }

    /** What serving the stop earns under the prize objective. */
    public double prize() {
        return values.prize;
    }

    /** Sets whether the stop must be served even under the prize objective, or under a penalty for all stops. */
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

    /** Names the file and the line that later errors about this stop begin with. */
    @Internal
    public Stop source(String place) {
        return with(copy -> copy.source = place + ": ");
    }

    String sourceOr(String standard) {
        return values.source.isEmpty() ? standard : values.source;
    }

    /** Says in which unit a file gives one of its quantities, if it names one. */
    @Internal
    public Stop unit(Quantity quantity, @Nullable NamedUnit unit) {
        return unit == null ? this : with(copy -> copy.units = quantity.addTo(values.units, unit));
    }

    /** Whether a file names the unit of this quantity. */
    @Internal
    public boolean hasUnit(Quantity quantity) {
        return values.units.containsKey(quantity);
    }

    /** Gives each quantity that the stop has, with its unit or null. */
    void listUnits(BiConsumer<Quantity, @Nullable NamedUnit> sink) {
        Quantity.WINDOW.list(open() > 0 || Double.isFinite(close()), values.units, sink);
        Quantity.SERVICE.list(values.service > 0, values.units, sink);
        Quantity.RELEASE.list(values.release > 0, values.units, sink);
        Quantity.DEMAND.list(values.demand.isPositive(), values.units, sink);
        Quantity.PICKUP.list(values.pickup.isPositive(), values.units, sink);
        Quantity.LATE_PRICE.list(values.latePrice > 0, values.units, sink);
    }

    /** The stop in the problem's units. */
    Stop in(UnitSettlement settled) {
        Map<Quantity, NamedUnit> units = values.units;
        return units.isEmpty()
                ? this
                : with(copy -> {
                    copy.windows = settled.convert(values.windows, Quantity.WINDOW, units);
                    copy.service = settled.convert(values.service, Quantity.SERVICE, units);
                    copy.release = settled.convert(values.release, Quantity.RELEASE, units);
                    copy.demand = settled.convert(values.demand, Quantity.DEMAND, units);
                    copy.pickup = settled.convert(values.pickup, Quantity.PICKUP, units);
                    copy.latePrice = settled.convert(values.latePrice, Quantity.LATE_PRICE, units);
                    copy.units = Map.of();
                });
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
        return values.windows[0];
    }

    /** The latest start of service; infinite if there is none. */
    public double close() {
        return values.windows[values.windows.length - 1];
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
        return Amounts.amount(this, value, what);
    }
}
