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
    SERVICE,
    /** The skills that stops need. */
    SKILLS,
    /** The vehicles' breaks. */
    BREAKS,
    /** Fixed costs, travel costs, late prices and penalties. Every window is then hard, and no penalty frees a stop. */
    PRICES,
    /** The penalties alone, so that every stop must be served. */
    PENALTIES,
    /** The limit on a route's distance. */
    DISTANCE,
    /** The release times. */
    RELEASES,
    /** What pins a stop to a vehicle: a stop's vehicles, and a vehicle's first stops. */
    PINS;

    @Override
    public String toString() {
        return EnumNames.of(this);
    }
}
