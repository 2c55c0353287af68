package dev.hybrid.problem;

/** How vehicles move over a map. */
public enum TravelMode {
    /** By car or van. */
    CAR,
    /** By bicycle, on the ways that suit one. */
    BIKE,
    /** On foot. */
    FOOT;

    @Override
    public String toString() {
        return EnumNames.of(this);
    }
}
