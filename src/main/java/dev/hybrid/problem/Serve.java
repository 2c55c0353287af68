package dev.hybrid.problem;

/** What becomes of a day that is too full. */
public enum Serve {
    /** Every stop without a penalty must be served, or there is no plan. */
    ALL,

    /**
     * A stop may be left out, unless it is required or a first stop. The aims are, in order: the most priority, which
     * is the stops' weight; the most stops; the objective. A stop with a penalty counts only in the last.
     */
    MOST;

    @Override
    public String toString() {
        return EnumNames.of(this);
    }
}
