package dev.hybrid.problem;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The choices that turn an instance into a problem, in the user's units. Result files record them.
 *
 * @param capacities that of the vehicles without their own; infinite when there is none, like {@code maxLength}
 * @param end the id of the stop where routes end, if it is not the depot
 * @param rounding null for the input's own rule
 * @param speed in km/h, if travel follows great circles; else 0
 * @param tiers whether the weights are strict tiers of priority, and do not add up
 * @param files the paths of further inputs and the ways to read them, by the name of their flag
 */
@Internal
public record Rules(
        Objective objective,
        int vehicles,
        Load capacities,
        double maxLength,
        boolean countReturn,
        boolean open,
        String depot,
        @Nullable String end,
        @Nullable Rounding rounding,
        Set<Part> ignored,
        double delayBudget,
        double delayFactor,
        double speed,
        Serve serve,
        boolean tiers,
        CommonTerms terms,
        Map<String, String> files) {
    /** The capacity if it is one number without a name, and else infinite. */
    public double capacity() {
        return capacities.isBare() ? capacities.first() : Double.POSITIVE_INFINITY;
    }
}
