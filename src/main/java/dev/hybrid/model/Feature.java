package dev.hybrid.model;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Something in a problem that a method gets wrong unless it knows of it. A limit that cannot bind is not in use.
 * Service times, one-way times, open routes and a separate end are no features: every method sees them in
 * {@link ProblemData#leg}.
 */
public enum Feature {
    LATENCY,
    COST,
    MAKESPAN,
    DURATION,
    SLACK,
    PRIZE,
    /** More than one vehicle. */
    FLEET,
    /** Under latency, customers differ in weight. */
    WEIGHTS,
    WINDOWS,
    /** Under duration with windows, waiting counts, and so the time of departure matters. */
    WAITING,
    CAPACITY,
    /** A limit on a route's length. It also stands for legs without a road. */
    LENGTH_LIMIT,
    DELAYS,
    /** Some customers may be left out. */
    OPTIONAL_STOPS,
    /** Under prizes, some customers may not be left out. */
    REQUIRED_STOPS,
    /** Vehicles differ in their places, shifts, limits, skills or prices. */
    UNLIKE_VEHICLES,
    /** Some vehicle may not serve some customer, for lack of a skill or because that names other vehicles. */
    SKILLS,
    BREAKS,
    /** A limit on the time from a route's departure to its end. */
    DURATION_LIMIT,
    SEVERAL_WINDOWS,
    /** Fixed costs, travel costs, late prices or penalties. */
    PRICES,
    SHIPMENTS,
    /** Some stop has goods collected, which stay on board until the end or the next reload. */
    PICKUPS,
    /** More than one kind of load. */
    LOAD_DIMENSIONS,
    RELOADS,
    RELEASES,
    STOP_LIMIT,
    DISTANCE_LIMIT,
    /** A limit on a route's driving alone. */
    TRAVEL_LIMIT,
    /** Vehicles differ in their travel times. */
    PROFILES,
    /** Some vehicle has more than one break, or one that is compulsory and may have several windows and a most load. */
    SEVERAL_BREAKS,
    FIRST_STOPS,
    /** Setup times, or service that depends on the vehicle. */
    SETUPS,
    /** A price for distance, duration, tolls or work. It always comes with {@link #PRICES}. */
    ROUTE_PRICES,
    /** Serving the most comes before the objective. Engines get the problem in other forms, with penalties. */
    MOST_SERVED,

    /** No input has it and no list may hold it. Tests put it in the place of the next feature. */
    UNKNOWN;

    static Set<Feature> of(ProblemData problem, Set<Feature> stated) {
        Set<Feature> used = EnumSet.noneOf(Feature.class);
        for (Feature feature : values()) {
            if (feature.isUsedBy(problem, stated)) {
                used.add(feature);
            }
        }
        return Collections.unmodifiableSet(used);
    }

    private boolean isUsedBy(ProblemData problem, Set<Feature> stated) {
        Criterion objective = problem.objective();
        return switch (this) {
            case LATENCY, COST, MAKESPAN, DURATION, SLACK, PRIZE ->
                objective.name().equals(name());
            case FLEET -> problem.vehicles() > 1;
            case WEIGHTS ->
                objective.weighsTime() && anyCustomer(problem, stop -> problem.weight(stop) != problem.weight(1));
            case WINDOWS, PRICES, SETUPS, ROUTE_PRICES, MOST_SERVED -> stated.contains(this);
            case WAITING -> objective == Criterion.DURATION && stated.contains(WINDOWS);
            case CAPACITY -> exceedsCapacity(problem);
            case LENGTH_LIMIT -> problem.maxLength() < problem.network().horizon();
            case DELAYS -> problem.network().delayBudget() > 0;
            case OPTIONAL_STOPS -> anyCustomer(problem, problem::isOptional);
            case REQUIRED_STOPS -> objective.earnsPrizes() && anyCustomer(problem, stop -> !problem.isOptional(stop));
            case UNLIKE_VEHICLES -> problem.types().size() > 1;
            case SKILLS -> anyType(problem, type -> !type.barred().isEmpty());
            case BREAKS -> anyType(problem, type -> !type.breaks().isEmpty());
            case DURATION_LIMIT -> anyType(problem, type -> type.limits().duration() < ProblemData.UNLIMITED);
            case SEVERAL_WINDOWS ->
                IntStream.range(1, problem.places()).anyMatch(stop -> problem.windows(stop).length > 2);
            case SHIPMENTS -> problem.requests().size() < problem.customers();
            case PICKUPS ->
                IntStream.range(0, problem.dimensions())
                        .anyMatch(dimension -> anyCustomer(problem, stop -> problem.pickup(stop, dimension) > 0));
            case LOAD_DIMENSIONS -> problem.dimensions() > 1;
            case RELOADS -> anyType(problem, type -> type.reloads().length > 0);
            case RELEASES -> anyCustomer(problem, stop -> problem.release(stop) > 0);
            case STOP_LIMIT -> anyType(problem, type -> type.limits().stops() < problem.customers());
            case DISTANCE_LIMIT -> anyType(problem, type -> type.limits().distance() < ProblemData.UNLIMITED);
            case TRAVEL_LIMIT -> anyType(problem, type -> type.limits().travel() < ProblemData.UNLIMITED);
            case PROFILES ->
                anyType(problem, type -> type.profile() != problem.typeOf(0).profile());
            case SEVERAL_BREAKS ->
                anyType(
                        problem,
                        type -> type.breaks().size() > 1
                                || type.breaks().stream().anyMatch(BreakRule::isCompulsory));
            case FIRST_STOPS -> anyType(problem, type -> type.firstStops().length > 0);
            case UNKNOWN -> false;
        };
    }

    /** Whether all the goods of some dimension together are more than the largest vehicle holds. */
    private static boolean exceedsCapacity(ProblemData problem) {
        return IntStream.range(0, problem.dimensions()).anyMatch(dimension -> {
            long total = problem.totalLoad(dimension);
            return !anyType(problem, type -> type.capacity()[dimension] >= total);
        });
    }

    private static boolean anyType(ProblemData problem, Predicate<VehicleType> test) {
        return problem.types().stream().anyMatch(test);
    }

    private static boolean anyCustomer(ProblemData problem, IntPredicate test) {
        return IntStream.range(1, problem.end()).anyMatch(test);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
