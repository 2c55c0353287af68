package dev.hybrid.problem;

/** What makes one plan better than another. */
public enum Objective {
    /** The least sum, over the customers, of weight times the time until service starts. */
    LATENCY;

    @Override
    public String toString() {
        return Labels.of(this);
    }
}
