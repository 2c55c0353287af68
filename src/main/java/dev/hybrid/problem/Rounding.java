package dev.hybrid.problem;

/** How a Euclidean distance becomes a travel time. */
public enum Rounding {
    /** To the nearest whole number. */
    NEAREST(0),
    /** Down to a whole number. */
    FLOOR(0),
    /** Down to one decimal. */
    FLOOR1(1),
    /** Down to two decimals. */
    FLOOR2(2),
    /** Up to a whole number. */
    CEIL(0),
    /** Not rounded, beyond keeping six decimals or more. */
    NONE(0);

    private final int decimals;

    Rounding(int decimals) {
        this.decimals = decimals;
    }

    int decimals() {
        return decimals;
    }

    /**
     * Returns the distance in ticks, going by its double. {@link RoundedDistances} goes by the coordinates' decimals.
     *
     * @param ticks how many make up this rounding's last decimal place
     * @param bias what an unrounded distance gains before it is cut to a tick
     */
    long apply(double distance, long ticks, double bias) {
        return switch (this) {
            case NEAREST -> ticks * (long) (distance + 0.5);
            case FLOOR -> ticks * (long) distance;
            case FLOOR1 -> ticks * (long) (distance * 10);
            case FLOOR2 -> ticks * (long) (distance * 100);
            case CEIL -> ticks * (long) Math.ceil(distance);
            case NONE -> (long) (distance * (double) ticks + bias);
        };
    }

    @Override
    public String toString() {
        return EnumNames.of(this);
    }
}
