package dev.hybrid.verify.released;

import dev.hybrid.model.Capability;
import dev.hybrid.model.Feature;

/** The features that the frozen checkers know. Never add to these lists. */
public final class ReleasedCheckers {
    public static final Capability ROUTES = Capability.of(
                    Feature.LATENCY,
                    Feature.COST,
                    Feature.DURATION,
                    Feature.PRIZE,
                    Feature.FLEET,
                    Feature.WEIGHTS,
                    Feature.WINDOWS,
                    Feature.CAPACITY,
                    Feature.LENGTH_LIMIT,
                    Feature.OPTIONAL_STOPS,
                    Feature.REQUIRED_STOPS)
            .ignoring(Feature.WAITING, "it only adds to a duration")
            .ignoring(Feature.DELAYS, "they only rule plans out");

    public static final Capability CUTS = Capability.of(
                    Feature.LATENCY,
                    Feature.COST,
                    Feature.MAKESPAN,
                    Feature.DURATION,
                    Feature.SLACK,
                    Feature.PRIZE,
                    Feature.FLEET,
                    Feature.WEIGHTS,
                    Feature.WINDOWS,
                    Feature.WAITING,
                    Feature.CAPACITY,
                    Feature.LENGTH_LIMIT,
                    Feature.OPTIONAL_STOPS,
                    Feature.REQUIRED_STOPS)
            .ignoring(Feature.DELAYS, "they only rule plans out, or make a duration longer");

    public static final Capability FLEET = Capability.of(
            Feature.LATENCY,
            Feature.COST,
            Feature.MAKESPAN,
            Feature.DURATION,
            Feature.SLACK,
            Feature.PRIZE,
            Feature.FLEET,
            Feature.WEIGHTS,
            Feature.WINDOWS,
            Feature.WAITING,
            Feature.CAPACITY,
            Feature.LENGTH_LIMIT,
            Feature.DELAYS,
            Feature.OPTIONAL_STOPS,
            Feature.REQUIRED_STOPS,
            Feature.UNLIKE_VEHICLES,
            Feature.SKILLS,
            Feature.BREAKS,
            Feature.DURATION_LIMIT,
            Feature.SEVERAL_WINDOWS,
            Feature.PRICES);

    private ReleasedCheckers() {}
}
