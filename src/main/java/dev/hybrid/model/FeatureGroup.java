package dev.hybrid.model;

import java.util.Set;

/**
 * Features that many methods take together. A group is closed: a new feature joins none of these, as all who name the
 * group would then take it untaught.
 */
public enum FeatureGroup {
    OBJECTIVES(Feature.LATENCY, Feature.COST, Feature.MAKESPAN, Feature.DURATION, Feature.SLACK, Feature.PRIZE),
    /** Any number of like vehicles, and the rules of the classic benchmarks. */
    BASIC(
            Feature.FLEET,
            Feature.WEIGHTS,
            Feature.WINDOWS,
            Feature.WAITING,
            Feature.CAPACITY,
            Feature.LENGTH_LIMIT,
            Feature.DELAYS,
            Feature.OPTIONAL_STOPS,
            Feature.REQUIRED_STOPS),
    REAL_FLEET(
            Feature.UNLIKE_VEHICLES,
            Feature.SKILLS,
            Feature.BREAKS,
            Feature.DURATION_LIMIT,
            Feature.SEVERAL_WINDOWS,
            Feature.PRICES),
    /** The rules of goods and vehicles. */
    GOODS(
            Feature.SHIPMENTS,
            Feature.PICKUPS,
            Feature.LOAD_DIMENSIONS,
            Feature.RELOADS,
            Feature.RELEASES,
            Feature.STOP_LIMIT,
            Feature.DISTANCE_LIMIT,
            Feature.TRAVEL_LIMIT,
            Feature.PROFILES,
            Feature.SEVERAL_BREAKS,
            Feature.FIRST_STOPS,
            Feature.SETUPS,
            Feature.ROUTE_PRICES);

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<Feature> features;

    FeatureGroup(Feature... features) {
        this.features = Set.of(features);
    }

    public Set<Feature> features() {
        return features;
    }
}
