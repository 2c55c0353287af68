package dev.hybrid.problem;

import java.util.Arrays;
import java.util.List;

/** Collects stops, travel times and rules. A later call overrides an earlier one, so flags can override a file. */
public final class ProblemBuilder extends ReaderCalls {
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
     * Takes distances from a copy of this matrix, which is laid out as that of the times. Without it they come from the
     * coordinates, in kilometres for latitudes and longitudes.
     */
    public ProblemBuilder distances(double[][] distances) {
        input.matrices.distances(MatrixDraft.STANDARD, copy(distances), null);
        return this;
    }

    /** Takes the travel times of the vehicles with this {@link Vehicle#profile} from a copy of this matrix. */
    public ProblemBuilder profile(String name, double[][] times) {
        input.matrices.times(name, copy(times), null, Double.POSITIVE_INFINITY);
        return this;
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

    /** Sets whether every stop must be served, which is the default, or as many as can be. */
    public ProblemBuilder serve(Serve serve) {
        draft.serve = serve;
        return this;
    }

    /**
     * Under {@link Serve#MOST}, whether a stop outranks any number of stops of a lower weight. By default, the
     * weights add up.
     */
    public ProblemBuilder tiers(boolean tiers) {
        draft.tiers = tiers;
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

    /** Bounds the number of customers on a route. */
    public ProblemBuilder maxStops(int stops) {
        draft.maxStops = Amounts.setting(stops, "number of most stops");
        return override("maxStops");
    }

    /** Bounds the distance of a route; see {@link #distances}. */
    public ProblemBuilder maxDistance(double distance) {
        draft.maxDistance = Amounts.amount("The problem", distance, "longest distance");
        return override("maxDistance");
    }

    /** Sets the price of each unit of distance. */
    public ProblemBuilder distanceCost(double price) {
        draft.distanceCost = Amounts.amount("The problem", price, "distance cost");
        return override("distanceCost");
    }

    /** Sets the price of each unit of time from a route's departure to its end, waiting and breaks included. */
    public ProblemBuilder durationCost(double price) {
        draft.durationCost = Amounts.amount("The problem", price, "duration cost");
        return override("durationCost");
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

    /** Bounds what a vehicle has on board, where loads have one dimension. */
    public ProblemBuilder capacity(double capacity) {
        return capacity(Load.of(capacity));
    }

    /** Bounds what a vehicle has on board at any time. A dimension that is not named has no limit. */
    public ProblemBuilder capacity(Load capacity) {
        draft.capacity = capacity.map(value -> Amounts.setting(NoLimit.resolve(value), "capacity"));
        return override("capacity");
    }

    /**
     * Adds goods that one vehicle takes from one customer to another, the pickup first, or that are left out with both
     * stops. That is allowed if either has a penalty, and costs their sum. A stop is in at most one shipment.
     */
    public ProblemBuilder shipment(String pickup, String delivery, Load amount) {
        return shipment(new Shipment(pickup, delivery, amount, ""));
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

    /**
     * Checks the input and converts it to fixed point.
     *
     * @throws InputException if it is inconsistent, past a limit, or could overflow
     */
    public Problem build() {
        return input.build(draft, stated());
    }

    @Override
    ProblemBuilder self() {
        return this;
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
