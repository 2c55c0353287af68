package dev.hybrid.problem;

/** Where the travel times come from. Stops are numbered in the order in which the builder got them. */
interface Travel {
    /** What a tick must hold for the times to be exact. */
    Precision precision();

    /**
     * The same times, counted in this unit.
     *
     * @param down whether a time between two ticks takes the lower, and not the nearer
     */
    Travel in(Unit unit, boolean down);

    /** The time between two different stops, in ticks. */
    long between(int from, int to);

    /** Whether {@link #between} is this time without any error. */
    boolean isExact(int from, int to);

    /** A value, in the user's units, that no travel time exceeds. */
    double ceiling();

    /** The same for the legs that have a road. */
    default double longestRoad() {
        return ceiling();
    }

    default boolean hasRoad(int from, int to) {
        return true;
    }

    /** The same times, with this one standing for each missing road. */
    default Travel withNoRoad(double time) {
        return this;
    }

    /** Times that are so many times as long. */
    Travel paced(double factor);

    /** The time that stands for a missing road: longer than any route on roads. Infinite if no road is missing. */
    default double noRoad() {
        return Double.POSITIVE_INFINITY;
    }

    /** A number in the input that was read as a missing road; 0 if there is none. */
    default double sentinel() {
        return 0;
    }

    boolean isSymmetric();

    /** A point in space such that stops near each other there are near in travel time; empty if there is none. */
    double[] embedding(int stop);

    /** Feeds the digest all that determines the times. */
    void describe(Digest digest);
}
