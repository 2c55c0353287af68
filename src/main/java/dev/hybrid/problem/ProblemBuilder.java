package dev.hybrid.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects stops, travel times and rules. A later call overrides an earlier one, so flags can override a file. */
public final class ProblemBuilder {
    private final InputDraft input = new InputDraft();
    private final RulesDraft draft = new RulesDraft();
    private @Nullable Stated stated;

    ProblemBuilder() {}

    /** Names the problem in results. */
    public ProblemBuilder name(String name) {
        input.name = name;
        return this;
    }

    /** Adds a stop. The first one is the depot, unless {@link #depot} names another. */
    public ProblemBuilder add(Stop stop) {
        input.stops.add(stop);
        return this;
    }

    /**
     * Takes travel times from a copy of this matrix, whose rows and columns are in the order of the stops. An infinite
     * entry means that there is no road.
     */
    public ProblemBuilder matrix(double[][] times) {
        return adoptMatrix(copy(times));
    }

    /**
     * Takes positions as latitude and longitude in degrees, and travel as the minutes along a great circle at this
     * speed in km/h. A matrix, if there is one, still gives the travel times.
     */
    public ProblemBuilder speed(double kilometresPerHour) {
        if (!(kilometresPerHour > 0 && kilometresPerHour < Double.POSITIVE_INFINITY)) {
            throw new InputException("The speed is " + kilometresPerHour + ". Give more than 0 km/h.");
        }
        input.geometry = new Geometry(Metric.GREAT_CIRCLE, Rounding.NONE, 60 / kilometresPerHour, 0);
        draft.speed = kilometresPerHour;
        input.geographic = true;
        input.minutes = true;
        return this;
    }

    /** Sets the objective; the default is latency. */
    public ProblemBuilder objective(Objective objective) {
        draft.objective = objective;
        return this;
    }

    /** Sets the most routes that a plan may have; the default is 1. */
    public ProblemBuilder vehicles(int vehicles) {
        if (vehicles < 1) {
            throw new InputException("The number of vehicles is " + vehicles + ". Give 1 or more.");
        }
        draft.vehicles = vehicles;
        return this;
    }

    /**
     * Lists the vehicles one by one, in place of their number or of an earlier list. The values that are set here for
     * all vehicles or stops hold for those that have none of their own, and replace those of a file.
     */
    public ProblemBuilder fleet(List<Vehicle> vehicles) {
        draft.list(vehicles);
        return this;
    }

    /** Bounds the time from a route's departure to its end, waiting and the break included. */
    public ProblemBuilder maxDuration(double duration) {
        draft.maxDuration = Double.isInfinite(Amounts.setting(NoLimit.resolve(duration), "longest duration"))
                ? Double.NaN
                : duration;
        return override("maxDuration");
    }

    /** Sets the price of each vehicle that is used. */
    public ProblemBuilder fixedCost(double price) {
        draft.fixedCost = Amounts.amount("The problem", price, "fixed cost");
        return override("fixedCost");
    }

    /** Sets the price of each unit of travel; the default is 1 under the cost objective, and else 0. */
    public ProblemBuilder travelCost(double price) {
        draft.travelCost = Amounts.amount("The problem", price, "travel cost");
        return override("travelCost");
    }

    /** Lets service start after a customer's last closing time, at this price for each unit of time. */
    public ProblemBuilder latePrice(double price) {
        draft.latePrice = Amounts.amount("The problem", price, "late price");
        return override("latePrice");
    }

    /** Lets a plan leave out any customer that is not marked as required, at this price. */
    public ProblemBuilder penalty(double penalty) {
        draft.penalty = Amounts.amount("The problem", penalty, "penalty");
        return override("penalty");
    }

    /** Bounds the total demand of a route. */
    public ProblemBuilder capacity(double capacity) {
        draft.capacity = Amounts.setting(NoLimit.resolve(capacity), "capacity");
        return override("capacity");
    }

    /** Bounds the travel plus service of a route; waiting does not count. */
    public ProblemBuilder maxLength(double maxLength) {
        draft.maxLength = Amounts.setting(NoLimit.resolve(maxLength), "length limit");
        return this;
    }

    /** Bounds the delay of a route in all; it may be infinite. Windows must then hold under every such delay. */
    public ProblemBuilder delayBudget(double budget) {
        draft.delayBudget = Amounts.setting(budget, "delay budget");
        return this;
    }

    /** Lets each leg run late by up to this share of its travel time, instead of by a matrix. */
    public ProblemBuilder delayFactor(double factor) {
        draft.delayFactor = Math.min(Amounts.setting(factor, "delay factor"), Double.MAX_VALUE);
        draft.delays = factor > 0 ? null : draft.delays;
        return this;
    }

    /** Lets each leg run late by up to its entry in a copy of this matrix, instead of by a factor. */
    public ProblemBuilder delays(double[][] most) {
        return adoptDelays(copy(most), null);
    }

    /** Whether latency also counts the time at which each route ends. */
    public ProblemBuilder countReturn(boolean countReturn) {
        draft.countReturn = countReturn;
        return this;
    }

    /** Whether routes end at their last stop instead of returning. */
    public ProblemBuilder open(boolean open) {
        draft.open = open;
        return this;
    }

    /** Names the stop where routes start. */
    public ProblemBuilder depot(String id) {
        draft.depot = id;
        return this;
    }

    /** Names the stop where routes end. Like the depot, it is then no customer. */
    public ProblemBuilder end(String id) {
        draft.end = id;
        return this;
    }

    /** Sets the rounding of Euclidean distances; the default is the file format's rule, or else none. */
    public ProblemBuilder rounding(Rounding rounding) {
        draft.rounding = rounding;
        return this;
    }

    /** Leaves a part of the input out of the problem. */
    public ProblemBuilder ignore(Part part) {
        draft.ignored.add(part);
        return this;
    }

    /** Names the file that the errors of {@link #build} are about. */
    @Internal
    public ProblemBuilder source(String source) {
        input.source = source + ": ";
        return this;
    }

    /**
     * Says that the file has been read, and that all later calls override it. Only the first such call counts.
     *
     * @param keys the options that the file names itself
     */
    @Internal
    public ProblemBuilder endOfFile(Set<String> keys) {
        stated = stated == null ? new Stated(draft.rules(input.stops, input.matrix != null), Set.copyOf(keys)) : stated;
        return this;
    }

    /** The rules as the file gave them; the defaults if there was no file. */
    @Internal
    public Stated stated() {
        return stated != null ? stated : new Stated(new RulesDraft().rules(input.stops, false), Set.of());
    }

    /** Marks these stops as depots, with one vehicle each unless a number is given. */
    @Internal
    public ProblemBuilder depots(List<String> ids) {
        draft.depots = List.copyOf(ids);
        return this;
    }

    /** Adds a place where routes start or end. Such places come before the file's stops. */
    @Internal
    public ProblemBuilder addPlace(Stop place) {
        input.stops.add(draft.firstRow++, place);
        return this;
    }

    @Internal
    public int addedPlaces() {
        return draft.firstRow;
    }

    /** Says that the stops are the rows of a sheet, whose first need not be meant as a depot. */
    @Internal
    public ProblemBuilder fromRows() {
        input.rows = true;
        return this;
    }

    /** Takes back the warning that a part of the input was not used, and its name. */
    @Internal
    public ProblemBuilder withdraw(String warning, String unused) {
        if (input.warnings.remove(warning)) {
            input.unused.remove(unused);
        }
        return this;
    }

    /** Records the path of a further input, or how the inputs were read, so that a result can name it. */
    @Internal
    public ProblemBuilder file(String flag, String path) {
        draft.files.put(flag, path);
        return this;
    }

    /** Says that times are minutes since midnight, to be shown as clock times. */
    @Internal
    public ProblemBuilder clockTimes() {
        input.clock = true;
        input.minutes = true;
        return this;
    }

    /** Lets the dates of a fleet count from the same moment as those of the stops. */
    @Internal
    public ProblemBuilder midnight(Midnight first) {
        input.midnight = first;
        return this;
    }

    @Internal
    public @Nullable Midnight midnight() {
        return input.midnight;
    }

    /** Adds a line on what a reader made of its input. */
    @Internal
    public ProblemBuilder remark(String remark) {
        input.remarks.add(remark);
        return this;
    }

    /** Notes something in the input that may have been misread. */
    @Internal
    public ProblemBuilder warn(String warning) {
        input.warnings.add(warning);
        return this;
    }

    /** Names a column, a key or a sheet of the input that was passed over, for {@link Problem#ignored}. */
    @Internal
    public ProblemBuilder unused(String name) {
        input.unused.add(name);
        return this;
    }

    /** How the input so far would be shown. */
    @Internal
    public Presentation presentation() {
        return input.presentation();
    }

    /** The ids of the stops so far, in their order. */
    @Internal
    public List<String> ids() {
        return input.stops.stream().map(Stop::id).toList();
    }

    /** The stops so far, in their order. */
    @Internal
    public List<Stop> stops() {
        return List.copyOf(input.stops);
    }

    /** Gives the stops so far one service time, except those that turn out to be the depot and the end. */
    @Internal
    public ProblemBuilder commonService(double service) {
        draft.commonService = service;
        draft.commonlyServed = input.stops.size();
        return this;
    }

    /** Sets how coordinates become travel times. */
    @Internal
    public ProblemBuilder geometry(Geometry geometry) {
        input.geometry = geometry;
        return this;
    }

    /** Like {@link #matrix}, without the copy: the caller must not touch the rows again. */
    @Internal
    public ProblemBuilder adoptMatrix(double[][] times) {
        return adoptMatrix(times, null, Double.POSITIVE_INFINITY);
    }

    /** The same with the unit that its file names, if any, and with a number that stands for no road. */
    @Internal
    public ProblemBuilder adoptMatrix(double[][] times, @Nullable NamedUnit unit, double standIn) {
        input.matrix = new TimeMatrix(times, unit, standIn);
        input.ways = null;
        return this;
    }

    /** Like {@link #delays}, without the copy. */
    @Internal
    public ProblemBuilder adoptDelays(double[][] most, @Nullable NamedUnit unit) {
        draft.delays = new TimeMatrix(most, unit, Double.POSITIVE_INFINITY);
        draft.delayFactor = 0;
        return this;
    }

    /** Notes the currency that a heading names for its prices; an empty one is none. */
    @Internal
    public ProblemBuilder currency(String code) {
        if (!code.isEmpty()) {
            draft.currencies.add(code);
        }
        return this;
    }

    /** The unit of time that the files so far come to, or null if they name none. */
    @Internal
    public @Nullable Measure timeUnit() {
        return input.units(draft).time();
    }

    /** Gives the course of the matrix's legs. */
    @Internal
    public ProblemBuilder ways(Ways ways) {
        input.ways = ways;
        return this;
    }

    /** Says that positions are latitude and longitude, though a matrix in any unit gives the travel times. */
    @Internal
    public ProblemBuilder onGlobe() {
        input.geographic = true;
        return geometry(new Geometry(Metric.GREAT_CIRCLE, Rounding.NONE));
    }

    @Internal
    public boolean hasMatrix() {
        return input.matrix != null;
    }

    /** Says that times are minutes. */
    @Internal
    public ProblemBuilder minutes() {
        input.minutes = true;
        return this;
    }

    /**
     * Checks the input and converts it to fixed point.
     *
     * @throws InputException if it is inconsistent, past a limit, or could overflow
     */
    public Problem build() {
        return input.build(draft, stated());
    }

    /** A value for all that comes after the file replaces those of its vehicles and stops. */
    private ProblemBuilder override(String key) {
        if (stated != null) {
            draft.overriding.add(key);
        }
        return this;
    }

    private static double[][] copy(double[][] rows) {
        return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    }
}
