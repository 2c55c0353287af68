package dev.hybrid.verify.released.fleet;

import org.jspecify.annotations.Nullable;

/**
 * The start of a relaxed route, up to the start of service at its last stop. It stands for real ones that are there at
 * its time t or later. Those have been on their way for at least {@code duration} + max(0, t - {@code free}), and their
 * reduced cost is at least {@code reduced} plus the price of that second term.
 */
final class Prefix {
    final int stop;

    final @Nullable Prefix before;

    /** Customers that it has passed, as a mask over the ng-set of its stop. */
    int memory;

    int count;
    boolean rested;
    long time;
    long free;
    long duration;
    long load;
    long length;
    long reduced;

    Prefix(int stop, @Nullable Prefix before) {
        this.stop = stop;
        this.before = before;
    }

    /** Whether it stands for all that the other does, if it is not later and remembers no more. */
    boolean covers(Prefix other, long perDuration, boolean limited) {
        long earlier = Math.max(0, other.free - free);
        return reduced <= other.reduced
                && count <= other.count
                && load <= other.load
                && length <= other.length
                && (rested || !other.rested)
                && perDuration * earlier <= other.reduced - reduced
                && (!limited || duration + earlier <= other.duration);
    }
}
