package dev.hybrid.problem;

import dev.hybrid.model.Criterion;

/** What makes one plan better than another. */
public enum Objective {
    /** The least sum, over the customers, of weight times the time until service starts. */
    LATENCY(
            Criterion.LATENCY,
            Sense.MINIMUM,
            "Latency is the time until service starts, times the stop's weight, summed over the stops."),
    /** The least total travel. */
    COST(Criterion.COST, Sense.MINIMUM, "Cost is the travel of all routes."),
    /** The earliest end of the last route. */
    MAKESPAN(Criterion.MAKESPAN, Sense.MINIMUM, "Makespan is the time until the last route ends."),
    /** The least sum of the routes' durations, each vehicle choosing when to leave. */
    DURATION(Criterion.DURATION, Sense.MINIMUM, "Duration is the time from departure to end, summed over the routes."),
    /** The greatest smallest margin between an arrival and the closing time, the route's end included. */
    SLACK(Criterion.SLACK, Sense.MAXIMUM, "Slack is the smallest margin between an arrival and a closing time."),
    /** The greatest sum of the prizes of the stops served. Stops are optional unless they are marked as required. */
    PRIZE(Criterion.PRIZE, Sense.MAXIMUM, "Prize is the sum over the stops served.");

    private enum Sense {
        MINIMUM,
        MAXIMUM
    }

    private final Criterion criterion;
    private final Sense sense;
    private final String meaning;

    Objective(Criterion criterion, Sense sense, String meaning) {
        this.criterion = criterion;
        this.sense = sense;
        this.meaning = meaning;
    }

    /** Whether a higher value is better. */
    public boolean isMaximised() {
        return sense == Sense.MAXIMUM;
    }

    /** One sentence for a report. */
    @Internal
    public String meaning() {
        return meaning;
    }

    @Internal
    public Criterion criterion() {
        return criterion;
    }

    Unit unit(Unit time, Unit weight, Unit prize) {
        return switch (this) {
            case COST, MAKESPAN, DURATION, SLACK -> new Unit(time.perUnit());
            case LATENCY -> new Unit(time.perUnit() * weight.perUnit());
            case PRIZE -> prize;
        };
    }

    @Override
    public String toString() {
        return EnumNames.of(this);
    }
}
