package dev.hybrid.model;

/** The objective as engines and checkers need it. They always minimise a cost, so a maximised value is negated. */
public enum Criterion {
    LATENCY,
    COST,
    MAKESPAN,
    DURATION,
    SLACK,
    PRIZE;

    /** Whether the worst route alone decides the value; otherwise the routes add up. */
    public boolean isBottleneck() {
        return this == MAKESPAN || this == SLACK;
    }

    /** The cost of two parts of a plan together. For engines; the verifier has its own. */
    public long combine(long first, long second) {
        return isBottleneck() ? Math.max(first, second) : first + second;
    }

    /** The part of a route's cost that a leg adds at whatever time it is driven. For engines, like {@link #combine}. */
    public long legCost(ProblemData problem, int from, int to) {
        return switch (this) {
            case COST -> problem.travel(from, to);
            case DURATION -> problem.leg(from, to);
            case PRIZE -> -problem.prize(to);
            case LATENCY, MAKESPAN, SLACK -> 0;
        };
    }

    /** Whether the value is a time, weighted or not. */
    public boolean isTime() {
        return this != PRIZE;
    }

    /** Whether the time at which a stop is served counts, at the stop's weight. */
    public boolean weighsTime() {
        return this == LATENCY;
    }

    /** Whether the stops' prizes count, which makes the stops optional. */
    public boolean earnsPrizes() {
        return this == PRIZE;
    }
}
