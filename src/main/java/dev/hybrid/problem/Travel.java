package dev.hybrid.problem;

/** Where the travel times come from. Stops are numbered in the order in which the builder got them. */
interface Travel {
    /** The decimals in which {@link #between} counts. */
    int decimals();

    /** The time between two different stops. */
    long between(int from, int to);

    /** A value, in the user's units, that no travel time exceeds. */
    double ceiling();

    /** The time that stands for a missing road: longer than any route on roads. Infinite if no road is missing. */
    default double noRoad() {
        return Double.POSITIVE_INFINITY;
    }

    boolean isSymmetric();

    /** A point in space such that stops near each other there are near in travel time; empty if there is none. */
    double[] embedding(int stop);

    /** Feeds the digest all that determines the times. */
    void describe(Digest digest);
}
