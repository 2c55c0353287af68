package dev.hybrid.problem;

import dev.hybrid.model.Feature;

/** What makes one plan better than another. */
public enum Objective {
    /** The least sum, over the customers, of weight times the time until service starts. */
    LATENCY(
            Feature.LATENCY,
            Sense.MINIMUM,
            Total.SUM,
            Scale.WEIGHTED_TIME,
            "Latency is the time until service starts, times the stop's weight, summed over the stops."),
    /** The least total travel. */
    COST(Feature.COST, Sense.MINIMUM, Total.SUM, Scale.TIME, "Cost is the travel of all routes."),
    /** The earliest end of the last route. */
    MAKESPAN(
            Feature.MAKESPAN,
            Sense.MINIMUM,
            Total.WORST,
            Scale.TIME,
            "Makespan is the time until the last route ends."),
    /** The least sum of the routes' durations, each vehicle choosing when to leave. */
    DURATION(
            Feature.DURATION,
            Sense.MINIMUM,
            Total.SUM,
            Scale.TIME,
            "Duration is the time from departure to end, summed over the routes."),
    /** The greatest smallest margin between an arrival and the closing time, the route's end included. */
    SLACK(
            Feature.SLACK,
            Sense.MAXIMUM,
            Total.WORST,
            Scale.TIME,
            "Slack is the smallest margin between an arrival and a closing time."),
    /** The greatest sum of the prizes of the stops served. Stops are optional unless they are marked as required. */
    PRIZE(Feature.PRIZE, Sense.MAXIMUM, Total.SUM, Scale.PRIZE, "Prize is the sum over the stops served.");

    private enum Sense {
        MINIMUM,
        MAXIMUM
    }

    /** How the routes' values make the plan's. */
    private enum Total {
        SUM,
        WORST
    }

    /** What the value measures. */
    private enum Scale {
        TIME,
        WEIGHTED_TIME,
        PRIZE
    }

    private final Feature feature;
    private final Sense sense;
    private final Total total;
    private final Scale scale;
    private final String meaning;

    Objective(Feature feature, Sense sense, Total total, Scale scale, String meaning) {
        this.feature = feature;
        this.sense = sense;
        this.total = total;
        this.scale = scale;
        this.meaning = meaning;
    }

    /** Whether a higher value is better. */
    public boolean isMaximised() {
        return sense == Sense.MAXIMUM;
    }

    /** Whether the worst route alone decides the value; otherwise the routes add up. */
    @Internal
    public boolean isBottleneck() {
        return total == Total.WORST;
    }

    /** The cost of two parts of a plan together. For engines; the verifier has its own. */
    @Internal
    public long combine(long first, long second) {
        return isBottleneck() ? Math.max(first, second) : first + second;
    }

    /** The part of a route's cost that a leg adds at whatever time it is driven. For engines, like {@link #combine}. */
    @Internal
    public long legCost(Problem problem, int from, int to) {
        return switch (this) {
            case COST -> problem.travel(from, to);
            case DURATION -> problem.leg(from, to);
            case PRIZE -> -problem.prize(to);
            case LATENCY, MAKESPAN, SLACK -> 0;
        };
    }

    /** Whether the value is a time, weighted or not. */
    @Internal
    public boolean isTime() {
        return scale != Scale.PRIZE;
    }

    /** Whether the time at which a stop is served counts, at the stop's weight. */
    @Internal
    public boolean weighsTime() {
        return scale == Scale.WEIGHTED_TIME;
    }

    /** Whether the stops' prizes count, which makes the stops optional. */
    @Internal
    public boolean earnsPrizes() {
        return scale == Scale.PRIZE;
    }

    /** One sentence for a report. */
    @Internal
    public String meaning() {
        return meaning;
    }

    Feature feature() {
        return feature;
    }

    Unit unit(Unit time, Unit weight, Unit prize) {
        return switch (scale) {
            case TIME -> new Unit(time.perUnit());
            case WEIGHTED_TIME -> new Unit(time.perUnit() * weight.perUnit());
            case PRIZE -> prize;
        };
    }

    @Override
    public String toString() {
        return EnumNames.of(this);
    }
}
