package dev.hybrid.model;

/** What is known of all legs together, whoever drives them. */
public interface Network {
    /** No leg takes longer, with its service and setup. */
    long longestLeg();

    /** No route that leaves as early as it may ends later, even with delays. */
    long horizon();

    /** The most by which a route may run late in all; 0 if the problem is not robust. */
    long delayBudget();

    /** The most by which this leg may run late. */
    long delay(int from, int to);

    /** A length that a route keeps just if it keeps the length limit and has no leg without a road. */
    long lengthOnRoads();

    /** Whether the leg between any two customers takes equally long both ways. */
    boolean isSymmetric();

    /** A point such that stops near each other in space are near in travel time; empty for a matrix. */
    double[] embedding(int stop);
}
