package dev.hybrid.problem;

import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One vehicle of a fleet, in the user's units. Immutable: each setter returns a changed copy. What is not set is taken
 * from the problem's builder.
 */
public final class Vehicle {
    private final String id;
    private final Values values;

    /** A break, which starts from {@code open} to {@code close}. One who leaves before {@code lapse} owes it. */
    @Internal
    public record Pause(double open, double close, double length, double lapse) {}

    /** Written only before the vehicle that holds it is constructed. An amount that is not a number is not set. */
    static final class Values {
        @Nullable
        String start;

        @Nullable
        String end;

        @Nullable
        Boolean returns;

        @Nullable
        Pause pause;

        double open;
        double close = Double.POSITIVE_INFINITY;
        double capacity = Double.NaN;
        double maxDuration = Double.NaN;
        double fixedCost = Double.NaN;
        double travelCost = Double.NaN;
        Set<String> skills = Set.of();
        String source = "";
        Map<Quantity, NamedUnit> units = Map.of();

        private Values copy() {
            Values copy = new Values();
            copy.start = start;
            copy.end = end;
            copy.returns = returns;
            copy.pause = pause;
            copy.open = open;
            copy.close = NoLimit.resolve(close);
            copy.capacity = capacity;
            copy.maxDuration = maxDuration;
            copy.fixedCost = fixedCost;
            copy.travelCost = travelCost;
            copy.skills = skills;
            copy.source = source;
            copy.units = units;
            return copy;
        }
    }

    private Vehicle(String id, Values values) {
        this.id = id;
        this.values = values;
    }

    /** A vehicle that starts at the depot and returns there, with no limits, skills or prices of its own. */
    public static Vehicle of(String id) {
        if (id.isBlank()) {
            throw new InputException("A vehicle has an empty id. Give every vehicle a name or a number.");
        }
        return new Vehicle(id, new Values());
    }

    /** The name by which plans refer to the vehicle. */
    public String id() {
        return id;
    }

    /** Names the stop where it starts, which is then no customer. */
    public Vehicle start(String stop) {
        return with(copy -> copy.start = stop);
    }

    /** Names the stop where it ends, which is then no customer; the default is its start. */
    public Vehicle end(String stop) {
        return with(copy -> copy.end = stop);
    }

    /** If false, its route ends at its last stop. */
    public Vehicle returns(boolean returns) {
        return with(copy -> copy.returns = returns);
    }

    /** It leaves at {@code open} or later, and ends by {@code close}, which may be infinite. */
    public Vehicle shift(double open, double close) {
        Amounts.requireWindow(this, open, close);
        return with(copy -> {
            copy.open = open;
            copy.close = close;
        });
    }

    /** Bounds the total demand of its route. */
    public Vehicle capacity(double capacity) {
        return with(copy -> copy.capacity = Amounts.limit(this, capacity, "capacity"));
    }

    /** Bounds the time from its departure to its end, waiting and the break included. */
    public Vehicle maxDuration(double duration) {
        return with(copy -> copy.maxDuration = Amounts.limit(this, duration, "longest duration"));
    }

    /** Lets it serve the stops that need these skills. Letter case does not count. */
    public Vehicle skills(Collection<String> skills) {
        return with(copy -> copy.skills = Amounts.skills(this, skills.toArray(String[]::new)));
    }

    /** Sets the price of using it at all. */
    public Vehicle fixedCost(double price) {
        return with(copy -> copy.fixedCost = Amounts.amount(this, price, "fixed cost"));
    }

    /** Sets the price of each unit of its travel; the default is 1 under the cost objective, and else 0. */
    public Vehicle travelCost(double price) {
        return with(copy -> copy.travelCost = Amounts.amount(this, price, "travel cost"));
    }

    /**
     * Gives it a break of this length, which starts from {@code open} to {@code close}. The break is due unless the
     * route ends by {@code close}, or leaves once the driver can have had it: at or after {@code close}, and at least
     * the break's length after both {@code open} and the shift's opening.
     */
    public Vehicle breakWithin(double open, double close, double length) {
        return breakWithin(open, close, length, close);
    }

    /** The same, but no route that leaves before {@code lapse}, which is not before the close, is spared. */
    @Internal
    public Vehicle breakWithin(double open, double close, double length, double lapse) {
        String owner = "The break of vehicle \"" + id + "\"";
        Amounts.requireWindow(owner, open, Amounts.amount(owner, close, "closing time"));
        Pause pause = new Pause(open, close, Amounts.amount(owner, length, "length"), lapse);
        return with(copy -> copy.pause = pause);
    }

    /** Names the file and the line that later errors about this vehicle begin with. */
    @Internal
    public Vehicle source(String place) {
        return with(copy -> copy.source = place + ": ");
    }

    /** Refuses a list of vehicles past the stated limit; readers ask before they read on. */
    @Internal
    public static void requireWithinLimit(long vehicles) {
        RulesDraft.requireWithinLimit(vehicles);
    }

    /** Says in which unit a file gives one of its quantities, if it names one. */
    @Internal
    public Vehicle unit(Quantity quantity, @Nullable NamedUnit unit) {
        return unit == null ? this : with(copy -> copy.units = quantity.addTo(values.units, unit));
    }

    /** Gives each quantity that the vehicle has, with its unit or null. */
    void listUnits(BiConsumer<Quantity, @Nullable NamedUnit> sink) {
        Map.of(
                        Quantity.SHIFT,
                        values.open > 0 || Double.isFinite(values.close),
                        Quantity.MAX_DURATION,
                        Double.isFinite(values.maxDuration),
                        Quantity.BREAK_WINDOW,
                        values.pause != null,
                        Quantity.BREAK_LENGTH,
                        values.pause != null,
                        Quantity.CAPACITY,
                        Double.isFinite(values.capacity),
                        Quantity.TRAVEL_COST,
                        values.travelCost > 0)
                .forEach((quantity, given) -> {
                    if (given) {
                        sink.accept(quantity, values.units.get(quantity));
                    }
                });
    }

    /** The vehicle in the problem's units. */
    Vehicle in(UnitSettlement settled) {
        Map<Quantity, NamedUnit> units = values.units;
        Pause pause = values.pause;
        return with(copy -> {
            copy.open = settled.convert(values.open, Quantity.SHIFT, units);
            copy.close = settled.convert(values.close, Quantity.SHIFT, units);
            copy.maxDuration = settled.convert(values.maxDuration, Quantity.MAX_DURATION, units);
            copy.capacity = settled.convert(values.capacity, Quantity.CAPACITY, units);
            copy.travelCost = settled.convert(values.travelCost, Quantity.TRAVEL_COST, units);
            copy.pause = pause == null
                    ? null
                    : new Pause(
                            settled.convert(pause.open, Quantity.BREAK_WINDOW, units),
                            settled.convert(pause.close, Quantity.BREAK_WINDOW, units),
                            settled.convert(pause.length, Quantity.BREAK_LENGTH, units),
                            settled.convert(pause.lapse, Quantity.BREAK_WINDOW, units));
            copy.units = Map.of();
        });
    }

    Values values() {
        return values;
    }

    @Override
    public String toString() {
        return "Vehicle \"" + id + "\"";
    }

    private Vehicle with(Consumer<Values> change) {
        Values copy = values.copy();
        change.accept(copy);
        return new Vehicle(id, copy);
    }
}
