package dev.hybrid.problem;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Something in a problem that a method gets wrong unless it knows of it. A limit that cannot bind is not in use.
 * Service times, one-way times, open routes and a separate end are no features: every method sees them in
 * {@link Problem#leg}.
 */
@Internal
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

    /** Those under which only a problem's roster, tariff and lists of windows say what a route may do and costs. */
    static final Set<Feature> RICH = Collections.unmodifiableSet(EnumSet.range(UNLIKE_VEHICLES, PRICES));

    /** Refuses the mixes that have no meaning. */
    static void requireSolvable(Problem problem) {
        if (problem.has(SLACK)
                && customers(problem).allMatch(stop -> problem.close(stop) == Problem.UNLIMITED)
                && anyType(problem, type -> type.close() == Problem.UNLIMITED)) {
            throw new InputException("Slack is measured against closing times, and there is none. Give a stop one.");
        }
        if (problem.has(SLACK) && problem.has(SEVERAL_WINDOWS)) {
            throw new InputException("Slack is measured against one closing time, and a stop has several windows."
                    + " Keep one window for each stop, or choose another objective.");
        }
        if (problem.has(DELAYS) && (problem.has(BREAKS) || problem.has(SEVERAL_WINDOWS))) {
            throw new InputException("Delays cannot be planned together with breaks or several windows, since a delay"
                    + " could move those. Leave out the delays, or the breaks and the further windows.");
        }
    }

    static Set<Feature> of(Problem problem) {
        Set<Feature> used = EnumSet.noneOf(Feature.class);
        for (Feature feature : values()) {
            if (feature.isUsedBy(problem)) {
                used.add(feature);
            }
        }
        return Collections.unmodifiableSet(used);
    }

    private boolean isUsedBy(Problem problem) {
        return switch (this) {
            case LATENCY, COST, MAKESPAN, DURATION, SLACK, PRIZE ->
                problem.objective().feature() == this;
            case FLEET -> problem.vehicles() > 1;
            case WEIGHTS -> LATENCY.isUsedBy(problem) && weightsDiffer(problem);
            case WINDOWS -> problem.hasWindows();
            case WAITING -> DURATION.isUsedBy(problem) && problem.hasWindows();
            case CAPACITY -> problem.exceedsCapacity();
            case LENGTH_LIMIT -> problem.limitsLength();
            case DELAYS -> problem.delayBudget() > 0;
            case OPTIONAL_STOPS -> optionalStops(problem) > 0;
            case REQUIRED_STOPS -> PRIZE.isUsedBy(problem) && optionalStops(problem) < problem.customers();
            case UNLIKE_VEHICLES -> problem.roster().types().size() > 1;
            case SKILLS -> anyType(problem, type -> !type.barred().isEmpty());
            case BREAKS -> anyType(problem, type -> type.rest() != null);
            case DURATION_LIMIT -> anyType(problem, type -> type.maxDuration() < Problem.UNLIMITED);
            case SEVERAL_WINDOWS -> customers(problem).anyMatch(stop -> problem.windows(stop).length > 2);
            case PRICES -> problem.tariff().isPriced();
            case UNKNOWN -> false;
        };
    }

    private static boolean anyType(Problem problem, Predicate<VehicleType> test) {
        return problem.roster().types().stream().anyMatch(test);
    }

    private static IntStream customers(Problem problem) {
        return IntStream.range(1, problem.end());
    }

    private static boolean weightsDiffer(Problem problem) {
        for (int customer = 2; customer < problem.end(); customer++) {
            if (problem.weight(customer) != problem.weight(1)) {
                return true;
            }
        }
        return false;
    }

    private static int optionalStops(Problem problem) {
        int count = 0;
        for (int customer = 1; customer < problem.end(); customer++) {
            count += problem.isOptional(customer) ? 1 : 0;
        }
        return count;
    }

    @Override
    public String toString() {
        return EnumNames.of(this);
    }
}
