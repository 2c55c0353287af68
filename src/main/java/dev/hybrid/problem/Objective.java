package dev.hybrid.problem;

/** What makes one plan better than another. */
public enum Objective {
    /** The least sum, over the customers, of weight times the time until service starts. */
    LATENCY(Feature.LATENCY),
    /** The least total travel. */
    COST(Feature.COST),
    /** The earliest end of the last route. */
    MAKESPAN(Feature.MAKESPAN),
    /** The least sum of the routes' durations, each vehicle choosing when to leave. */
    DURATION(Feature.DURATION),
    /** The greatest smallest margin between an arrival and the closing time, the route's end included. */
    SLACK(Feature.SLACK),
    /** The greatest sum of the prizes of the stops served. Stops are optional unless they are marked as required. */
    PRIZE(Feature.PRIZE);

    private final Feature feature;

    Objective(Feature feature) {
        this.feature = feature;
    }

    Feature feature() {
        return feature;
    }

    /** Whether a higher value is better. */
    public boolean isMaximised() {
        return this == SLACK || this == PRIZE;
    }

    /** Whether the worst route alone decides the value; otherwise the routes add up. */
    @Internal
    public boolean isBottleneck() {
        return this == MAKESPAN || this == SLACK;
    }

    @Override
    public String toString() {
        return EnumNames.of(this);
    }
}
