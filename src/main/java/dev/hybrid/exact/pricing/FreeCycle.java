package dev.hybrid.exact.pricing;

/** Ends a labelling at a cycle of negative cost that uses up nothing. */
final class FreeCycle extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int[] stops;

    FreeCycle(int[] stops) {
        super(null, null, false, false);
        this.stops = stops;
    }
}
