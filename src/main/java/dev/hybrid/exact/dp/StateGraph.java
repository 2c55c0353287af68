package dev.hybrid.exact.dp;

/**
 * An acyclic graph in which each route that is still of interest is a path, priced no higher than the route. Place 0 is
 * the start and the last place the end; both stand for stop 0. Each arc leads to a higher place. Prices are scaled.
 */
public interface StateGraph {
    /** The depot and the customers are the stops below this number. */
    int stops();

    int places();

    int stopAt(int place);

    /** Lists the arcs that leave the place. */
    void after(int place, ArcList arcs);

    /** Lists the arcs that enter the place. */
    void before(int place, ArcList arcs);

    /** Deletes an arc into a customer's place, by the key under which {@link #before} listed it. */
    void delete(int place, int key);

    /** The number of arcs into customers. */
    long arcs();

    /** The size of core that pays. Graphs with many nearly equal paths need larger ones. */
    int coreArcs();

    /** Multipliers up to this size keep all sums in range, here and in the verifier. */
    long largestMultiplier();
}
