package dev.hybrid.problem;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One vehicle of a fleet, in the user's units. Immutable: each setter returns a changed copy. What is not set is taken
 * from the problem's builder.
 */
public final class Vehicle {
    /** Among the places to {@link #reloads reload}, this stands for wherever the vehicle starts. */
    @Internal
    public static final String OWN_START = "";

    /** Timing a route may try each choice of the breaks that it leaves out. */
    private static final int MAX_BREAKS = 12;

    private static final int MAX_COMPULSORY_BREAKS = 100;

    private final String id;
    private final Values values;

    /**
     * A break.
     *
     * @param windows the opening and closing time of each window in which it may start, in order
     * @param lapse one who leaves before then owes it; infinite if every route takes it, however soon it ends
     * @param maxLoad the most on board during the break
     */
    @Internal
    public record Pause(double[] windows, double length, double lapse, Load maxLoad) {
        public double open() {
            return windows[0];
        }

        public double close() {
            return windows[windows.length - 1];
        }

        public boolean isCompulsory() {
            return Double.isInfinite(lapse);
        }
    }

    /** Written only before the vehicle that holds it is constructed. An amount that is not a number is not set. */
    static final class Values {
        @Nullable
        String start;

        @Nullable
        String end;

        @Nullable
        Boolean returns;

        @Nullable
        Load capacity;

        List<Pause> pauses = List.of();
        List<String> reloads = List.of();
        List<String> first = List.of();
        String profile = MatrixDraft.STANDARD;
        String kind = "";
        double maxStops = Double.NaN;
        double maxDistance = Double.NaN;
        double maxTravel = Double.POSITIVE_INFINITY;
        double distanceCost = Double.NaN;
        double durationCost = Double.NaN;
        double tollCost;
        double workCost;
        double open;
        double close = Double.POSITIVE_INFINITY;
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
            copy.pauses = pauses;
            copy.reloads = reloads;
            copy.first = first;
            copy.profile = profile;
            copy.kind = kind;
            copy.maxStops = maxStops;
            copy.maxDistance = maxDistance;
            copy.maxTravel = maxTravel;
            copy.distanceCost = distanceCost;
            copy.durationCost = durationCost;
            copy.tollCost = tollCost;
            copy.workCost = workCost;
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

    /** Bounds what it has on board, where loads have one dimension. */
    public Vehicle capacity(double capacity) {
        return capacity(Load.of(capacity));
    }

    /** Bounds what it has on board at the start and after every stop. A dimension that is not named has no limit. */
    public Vehicle capacity(Load capacity) {
        return with(copy -> copy.capacity = capacity.map(value -> Amounts.limit(this, value, "capacity")));
    }

    /** Bounds the number of customers that it serves. */
    public Vehicle maxStops(int stops) {
        Amounts.amount(this, stops, "most stops");
        return with(copy -> copy.maxStops = stops);
    }

    /** Bounds the distance of its route; see {@link ProblemBuilder#distances}. */
    public Vehicle maxDistance(double distance) {
        return with(copy -> copy.maxDistance = Amounts.limit(this, distance, "longest distance"));
    }

    /** Sets the price of each unit of its distance. */
    public Vehicle distanceCost(double price) {
        return with(copy -> copy.distanceCost = Amounts.amount(this, price, "distance cost"));
    }

    /** Sets the price of each unit of time from its departure to its end, waiting and breaks included. */
    public Vehicle durationCost(double price) {
        return with(copy -> copy.durationCost = Amounts.amount(this, price, "duration cost"));
    }

    /** Gives it the travel times of this {@link ProblemBuilder#profile}. */
    public Vehicle profile(String name) {
        return with(copy -> copy.profile = name);
    }

    /**
     * Lets it unload and load again at these stops, any number of times. They are then no customers. A reload takes
     * the stop's service time, within its windows. Each trip serves a customer, and shipments may stay on board.
     */
    public Vehicle reloads(Collection<String> stops) {
        return with(copy -> copy.reloads = List.copyOf(new TreeSet<>(stops)));
    }

    /** Its route begins with these customers, in this order. They are then required. */
    public Vehicle first(List<String> stops) {
        return with(copy -> copy.first = List.copyOf(stops));
    }

    /** Bounds its driving alone. */
    @Internal
    public Vehicle maxTravel(double time) {
        return with(copy -> copy.maxTravel = Amounts.limit(this, time, "longest travel"));
    }

    /** Sets the price of each unit of its profile's {@link MatrixDraft#tolls}. */
    @Internal
    public Vehicle tollCost(double price) {
        return with(copy -> copy.tollCost = Amounts.amount(this, price, "toll cost"));
    }

    /** Sets the price of each unit of time for setups and service. */
    @Internal
    public Vehicle workCost(double price) {
        return with(copy -> copy.workCost = Amounts.amount(this, price, "work cost"));
    }

    /** Names the key under which a stop's {@link Handling} may have other times for it. */
    @Internal
    public Vehicle kind(String kind) {
        return with(copy -> copy.kind = kind);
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
        Pause pause = pause(open, close, length, lapse);
        return with(copy -> copy.pauses = List.of(pause));
    }

    /** Adds a break after those that it has. Each is due by the rule of {@link #breakWithin}, which replaces them. */
    public Vehicle addBreak(double open, double close, double length) {
        return add(pause(open, close, length, close));
    }

    /**
     * Adds a break that every route takes, if need be after its last stop. It starts within one of the windows.
     *
     * @param maxLoad the most on board during the break; null for no limit
     */
    @Internal
    public Vehicle addCompulsoryBreak(double[][] windows, double length, @Nullable Load maxLoad) {
        String owner = breakName();
        return add(new Pause(
                Amounts.windows(owner, windows),
                Amounts.amount(owner, length, "length"),
                Double.POSITIVE_INFINITY,
                maxLoad == null ? Load.NONE : maxLoad.map(value -> Amounts.limit(owner, value, "most load"))));
    }

    private Pause pause(double open, double close, double length, double lapse) {
        String owner = breakName();
        Amounts.requireWindow(owner, open, Amounts.amount(owner, close, "closing time"));
        return new Pause(new double[] {open, close}, Amounts.amount(owner, length, "length"), lapse, Load.NONE);
    }

    private String breakName() {
        return "The break of vehicle \"" + id + "\"";
    }

    private Vehicle add(Pause pause) {
        int most = pause.isCompulsory() ? MAX_COMPULSORY_BREAKS : MAX_BREAKS;
        if (values.pauses.size() >= most) {
            throw new InputException(this + " has more than " + most + " breaks. Give fewer, or split its shift.");
        }
        return with(copy -> copy.pauses =
                Stream.concat(values.pauses.stream(), Stream.of(pause)).toList());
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
        Map<Quantity, NamedUnit> units = values.units;
        Quantity.SHIFT.list(values.open > 0 || Double.isFinite(values.close), units, sink);
        Quantity.MAX_DURATION.list(Double.isFinite(values.maxDuration), units, sink);
        Quantity.BREAK_WINDOW.list(!values.pauses.isEmpty(), units, sink);
        Quantity.BREAK_LENGTH.list(!values.pauses.isEmpty(), units, sink);
        Quantity.CAPACITY.list(values.capacity != null && values.capacity.isFinite(), units, sink);
        Quantity.TRAVEL_COST.list(values.travelCost > 0, units, sink);
        Quantity.DURATION_COST.list(values.durationCost > 0, units, sink);
        Quantity.MAX_DISTANCE.list(Double.isFinite(values.maxDistance), units, sink);
        Quantity.DISTANCE_COST.list(values.distanceCost > 0, units, sink);
    }

    /** The vehicle in the problem's units. */
    Vehicle in(UnitSettlement settled) {
        Map<Quantity, NamedUnit> units = values.units;
        return with(copy -> {
            copy.open = settled.convert(values.open, Quantity.SHIFT, units);
            copy.close = settled.convert(values.close, Quantity.SHIFT, units);
            copy.maxDuration = settled.convert(values.maxDuration, Quantity.MAX_DURATION, units);
            copy.capacity = values.capacity == null ? null : settled.convert(values.capacity, Quantity.CAPACITY, units);
            copy.travelCost = settled.convert(values.travelCost, Quantity.TRAVEL_COST, units);
            copy.durationCost = settled.convert(values.durationCost, Quantity.DURATION_COST, units);
            copy.maxDistance = settled.convert(values.maxDistance, Quantity.MAX_DISTANCE, units);
            copy.distanceCost = settled.convert(values.distanceCost, Quantity.DISTANCE_COST, units);
            copy.pauses = values.pauses.stream()
                    .map(pause -> new Pause(
                            settled.convert(pause.windows, Quantity.BREAK_WINDOW, units),
                            settled.convert(pause.length, Quantity.BREAK_LENGTH, units),
                            settled.convert(pause.lapse, Quantity.BREAK_WINDOW, units),
                            pause.maxLoad))
                    .toList();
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
