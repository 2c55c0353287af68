package dev.hybrid.verify.pricing;

/** A relaxed path from one end of a route. In each quantity, less is better. */
final class Label implements Comparable<Label> {
    int vertex;
    /** What orders the labels, and never falls along a path: time, weight or the first tracked resource. */
    long key;

    long cost;
    long time;
    long use;
    /** Backward, the weight that the path serves. Its cost is that of starting at time 0. */
    long weight;
    /** Where waiting counts: the cost would be this, plus the price of all time since 0, if it waited from now on. */
    long idleCost;
    /** The customers that it remembers, in its stop's bits. */
    int memory;
    /** The breaks that it does not hold. */
    int owed;
    /** The subset rows in which it has an odd count, in two words. */
    long low;

    long high;
    /** Whether a later label has made this one useless while it was queued. */
    boolean dropped;

    Label copy() {
        Label copy = new Label();
        copy.vertex = vertex;
        copy.key = key;
        copy.cost = cost;
        copy.time = time;
        copy.use = use;
        copy.weight = weight;
        copy.idleCost = idleCost;
        copy.memory = memory;
        copy.owed = owed;
        copy.low = low;
        copy.high = high;
        return copy;
    }

    @Override
    public int compareTo(Label other) {
        return key != other.key ? Long.compare(key, other.key) : Long.compare(cost, other.cost);
    }
}
