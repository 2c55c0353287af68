package dev.hybrid.problem;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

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
    /** No input has it and no list may hold it. Tests put it in the place of the next feature. */
    UNKNOWN;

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
            case UNKNOWN -> false;
        };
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
