package dev.hybrid.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Collects stops, travel times and rules. A later call overrides an earlier one, so flags can override a file. */
public final class ProblemBuilder {
    private final List<Stop> stops = new ArrayList<>();
    private final Set<Part> ignored = EnumSet.noneOf(Part.class);
    private final Map<String, String> files = new TreeMap<>();
    private final List<String> remarks = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private String name = "problem";
    private String source = "";
    private Geometry geometry = new Geometry(Metric.EUCLIDEAN, Rounding.NONE);
    private double @Nullable [][] matrix;
    private Objective objective = Objective.LATENCY;
    private int vehicles = 1;
    private double capacity = Double.POSITIVE_INFINITY;
    private double maxLength = Double.POSITIVE_INFINITY;
    private double delayBudget = Double.NaN;
    private double delayFactor;
    private double speed;
    private double commonService;
    private int commonlyServed;
    private double @Nullable [][] delays;
    private boolean countReturn;
    private boolean minutes;
    private boolean clock;
    private boolean geographic;
    private boolean open;
    private @Nullable String depot;
    private @Nullable String end;
    private @Nullable Rounding rounding;
    private @Nullable Stated stated;

    ProblemBuilder() {}

    /** Names the problem in results. */
    public ProblemBuilder name(String name) {
        this.name = name;
        return this;
    }

    /** Adds a stop. The first one is the depot, unless {@link #depot} names another. */
    public ProblemBuilder add(Stop stop) {
        stops.add(stop);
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
        geometry = new Geometry(Metric.GREAT_CIRCLE, Rounding.NONE, 60 / kilometresPerHour, 0);
        speed = kilometresPerHour;
        geographic = true;
        minutes = true;
        return this;
    }

    /** Sets the objective; the default is latency. */
    public ProblemBuilder objective(Objective objective) {
        this.objective = objective;
        return this;
    }

    /** Sets the most routes that a plan may have; the default is 1. */
    public ProblemBuilder vehicles(int vehicles) {
        if (vehicles < 1) {
            throw new InputException("The number of vehicles is " + vehicles + ". Give 1 or more.");
        }
        this.vehicles = vehicles;
        return this;
    }

    /** Bounds the total demand of a route. */
    public ProblemBuilder capacity(double capacity) {
        this.capacity = limit(capacity, "capacity");
        return this;
    }

    /** Bounds the travel plus service of a route; waiting does not count. */
    public ProblemBuilder maxLength(double maxLength) {
        this.maxLength = limit(maxLength, "length limit");
        return this;
    }

    /** Bounds the delay of a route in all; it may be infinite. Windows must then hold under every such delay. */
    public ProblemBuilder delayBudget(double budget) {
        delayBudget = limit(budget, "delay budget");
        return this;
    }

    /** Lets each leg run late by up to this share of its travel time, instead of by a matrix. */
    public ProblemBuilder delayFactor(double factor) {
        delayFactor = Math.min(limit(factor, "delay factor"), Double.MAX_VALUE);
        delays = factor > 0 ? null : delays;
        return this;
    }

    /** Lets each leg run late by up to its entry in a copy of this matrix, instead of by a factor. */
    public ProblemBuilder delays(double[][] most) {
        delays = copy(most);
        delayFactor = 0;
        return this;
    }

    /** Whether latency also counts the time at which each route ends. */
    public ProblemBuilder countReturn(boolean countReturn) {
        this.countReturn = countReturn;
        return this;
    }

    /** Whether routes end at their last stop instead of returning. */
    public ProblemBuilder open(boolean open) {
        this.open = open;
        return this;
    }

    /** Names the stop where routes start. */
    public ProblemBuilder depot(String id) {
        this.depot = id;
        return this;
    }

    /** Names the stop where routes end. Like the depot, it is then no customer. */
    public ProblemBuilder end(String id) {
        this.end = id;
        return this;
    }

    /** Sets the rounding of Euclidean distances; the default is the file format's rule, or else none. */
    public ProblemBuilder rounding(Rounding rounding) {
        this.rounding = rounding;
        return this;
    }

    /** Leaves a part of the input out of the problem. */
    public ProblemBuilder ignore(Part part) {
        ignored.add(part);
        return this;
    }

    /** Names the file that the errors of {@link #build} are about. */
    @Internal
    public ProblemBuilder source(String source) {
        this.source = source + ": ";
        return this;
    }

    /**
     * Says that the file has been read, and that all later calls override it. Only the first such call counts.
     *
     * @param keys the options that the file names itself
     */
    @Internal
    public ProblemBuilder endOfFile(Set<String> keys) {
        stated = stated == null ? new Stated(rules(), Set.copyOf(keys)) : stated;
        return this;
    }

    /** The rules as the file gave them; the defaults if there was no file. */
    @Internal
    public Stated stated() {
        if (stated != null) {
            return stated;
        }
        ProblemBuilder plain = new ProblemBuilder();
        stops.stream().limit(1).forEach(plain::add);
        return new Stated(plain.rules(), Set.of());
    }

    /** Records the path of a further input, so that a result can name it. */
    @Internal
    public ProblemBuilder file(String flag, String path) {
        files.put(flag, path);
        return this;
    }

    /** Says that times are minutes since midnight, to be shown as clock times. */
    @Internal
    public ProblemBuilder clockTimes() {
        clock = true;
        minutes = true;
        return this;
    }

    /** Adds a line on what a reader made of its input. */
    @Internal
    public ProblemBuilder remark(String remark) {
        remarks.add(remark);
        return this;
    }

    /** Notes something in the input that may have been misread. */
    @Internal
    public ProblemBuilder warn(String warning) {
        warnings.add(warning);
        return this;
    }

    /** How the input so far would be shown. */
    @Internal
    public Presentation presentation() {
        return new Presentation(
                name, minutes, clock, geographic, geometry.metric(), List.copyOf(remarks), List.copyOf(warnings));
    }

    /** The ids of the stops so far, in their order. */
    @Internal
    public List<String> ids() {
        return stops.stream().map(Stop::id).toList();
    }

    /** The stops so far, in their order. */
    @Internal
    public List<Stop> stops() {
        return List.copyOf(stops);
    }

    /** Gives the stops so far one service time, except those that turn out to be the depot and the end. */
    @Internal
    public ProblemBuilder commonService(double service) {
        commonService = service;
        commonlyServed = stops.size();
        return this;
    }

    /** Sets how coordinates become travel times. */
    @Internal
    public ProblemBuilder geometry(Geometry geometry) {
        this.geometry = geometry;
        return this;
    }

    /** Like {@link #matrix}, without the copy: the caller must not touch the rows again. */
    @Internal
    public ProblemBuilder adoptMatrix(double[][] times) {
        this.matrix = times;
        return this;
    }

    /**
     * Checks the input and converts it to fixed point.
     *
     * @throws InputException if it is inconsistent, past a limit, or could overflow
     */
    public Problem build() {
        try {
            if (stops.isEmpty()) {
                throw new InputException("There are no stops. Give at least the depot.");
            }
            Problem.requireWithinLimit(stops.size(), matrix != null);
            applyCommonService();
            Travel most = delays == null ? null : new MatrixTravel(stops, delays);
            if (most != null && most.noRoad() < Double.POSITIVE_INFINITY) {
                throw new InputException("A delay is missing or infinite. Give a number of 0 or more for each leg.");
            }
            Delays late = new Delays(delayFactor, most);
            return new Problem(presentation(), List.copyOf(stops), travel(), late, checkedRules(), stated());
        } catch (InputException e) {
            throw new InputException(source + e.getMessage());
        }
    }

    private void applyCommonService() {
        for (int at = 0; at < commonlyServed; at++) {
            Stop stop = stops.get(at);
            boolean starts = depot == null ? at == 0 : stop.id().equals(depot);
            stops.set(at, stop.service(starts || stop.id().equals(end) ? 0 : commonService));
        }
    }

    private Travel travel() {
        if (rounding != null && (matrix != null || geometry.metric() != Metric.EUCLIDEAN)) {
            throw new InputException("A rounding applies to Euclidean distances only, and these travel times are "
                    + (matrix != null ? "a matrix" : "of another kind") + ". Leave out --rounding.");
        }
        if (matrix != null) {
            return new MatrixTravel(stops, matrix);
        }
        return new CoordinateTravel(stops, rounding == null ? geometry : geometry.rounded(rounding));
    }

    private Rules checkedRules() {
        if (open && end != null) {
            throw new InputException("Routes cannot both be open and end at \"" + end + "\". Give --open or --end.");
        }
        boolean delayed = delayFactor > 0 || delays != null;
        if (delayed ? Double.isNaN(delayBudget) : delayBudget > 0) {
            throw new InputException("Delays need both a budget and a size. Give --delay-budget (it may be inf) and"
                    + " either --delay-factor or --delays.");
        }
        return rules();
    }

    private Rules rules() {
        String start =
                depot != null ? depot : stops.isEmpty() ? "" : stops.get(0).id();
        return new Rules(
                objective,
                vehicles,
                ignored.contains(Part.CAPACITY) ? Double.POSITIVE_INFINITY : capacity,
                ignored.contains(Part.LENGTH) ? Double.POSITIVE_INFINITY : maxLength,
                countReturn,
                open,
                start,
                start.equals(end) ? null : end,
                rounding,
                Collections.unmodifiableSet(EnumSet.copyOf(ignored)),
                (delayFactor > 0 || delays != null) && !Double.isNaN(delayBudget) ? delayBudget : 0,
                delayFactor,
                matrix == null ? speed : 0,
                Collections.unmodifiableMap(new TreeMap<>(files)));
    }

    private static double limit(double value, String what) {
        if (!(value >= 0)) {
            throw new InputException("The " + what + " is " + value + ". Give a number of 0 or more.");
        }
        return value;
    }

    private static double[][] copy(double[][] rows) {
        return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    }
}
