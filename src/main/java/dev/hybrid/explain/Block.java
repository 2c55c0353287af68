package dev.hybrid.explain;

/** What keeps a request out of a plan, in the order in which it is tested. The names are those of the result. */
enum Block {
    SKILLS("no vehicle has the skills that it needs", "no vehicle has the skills that it needs"),
    CAPACITY(
            "no vehicle that may serve it has the capacity left",
            "its demand is over the capacity of each vehicle that may serve it"),
    STOPS(
            "each vehicle that can hold it has reached its limit on stops",
            "no vehicle that may serve it is allowed so many stops"),
    LENGTH(
            "it would take each route that can hold it over the length limit",
            "no road there and back is within the length limit"),
    TRAVEL(
            "it would take each route that can hold it over the limit on travel time",
            "no road there and back is within the limit on travel time"),
    DISTANCE(
            "it would take each route that can hold it over the limit on distance",
            "no road there and back is within the limit on distance"),
    WINDOWS(
            "wherever it goes, it or a later stop would miss its window",
            "no vehicle that may serve it can be there before it closes"),
    RELEASE(
            "waiting for the goods of its trip would make a stop miss its window",
            "its goods are released too late for its window or the shift"),
    SHIFT(
            "the shift or the longest duration is too short for it",
            "the shift, or the longest duration, of each vehicle that may serve it is too short"),
    BREAK("the break would no longer fit", "the break does not fit on any route that serves it"),
    DELAYS("wherever it goes, a window would be missed under the worst delays", "");

    /** The words if this plan has no room, and those if no plan has. */
    final String inPlan;

    final String alone;

    Block(String inPlan, String alone) {
        this.inPlan = inPlan;
        this.alone = alone;
    }

    Block orLater(Block other) {
        return other.compareTo(this) > 0 ? other : this;
    }
}
