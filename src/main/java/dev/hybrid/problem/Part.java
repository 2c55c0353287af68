package dev.hybrid.problem;

/** A part of an input file that can be left out of the problem. */
public enum Part {
    /** The vehicles' capacity. */
    CAPACITY,
    /** The limit on a route's length. */
    LENGTH,
    /** All time windows. */
    WINDOWS,
    /** All service times. */
    SERVICE;

    @Override
    public String toString() {
        return EnumNames.of(this);
    }
}
