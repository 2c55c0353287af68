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
    /** Some vehicle lacks a skill that some customer needs. */
    SKILLS,
    BREAKS,
    /** A limit on the time from a route's departure to its end. */
    DURATION_LIMIT,
    SEVERAL_WINDOWS,
    /** Fixed costs, travel costs, late prices or penalties. */
    PRICES,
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
            case WINDOWS, PRICES -> stated.contains(this);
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
            case SEVERAL_WINDOWS -> anyCustomer(problem, stop -> problem.windows(stop).length > 2);
            case UNKNOWN -> false;
        };
    }

    /** Whether all the demand together is more than the largest vehicle holds. */
    private static boolean exceedsCapacity(ProblemData problem) {
        return IntStream.range(1, problem.end()).mapToLong(problem::demand).sum() > problem.capacity();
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
