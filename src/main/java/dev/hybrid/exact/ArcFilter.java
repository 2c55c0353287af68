package dev.hybrid.exact;

/** Says which arcs a route may use at which place. */
@FunctionalInterface
public interface ArcFilter {
    ArcFilter ALL = (left, from, to) -> true;

    /** Whether a route may go from this stop to that customer when {@code left} customers, it included, remain. */
    boolean allows(int left, int from, int to);
}
