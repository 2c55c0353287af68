package dev.hybrid.problem;

/** The values that are set for all vehicles or all stops at once. One that is not a number is not set. */
@Internal
public record CommonTerms(
        double maxDuration,
        double fixedCost,
        double travelCost,
        double latePrice,
        double penalty,
        double maxStops,
        double maxDistance,
        double distanceCost,
        double durationCost) {}
