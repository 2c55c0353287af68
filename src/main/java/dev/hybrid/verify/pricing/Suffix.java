package dev.hybrid.verify.pricing;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rest of a real route from the start of service at a stop. What the stop itself asks and costs, its window and
 * its load included, is added with the leg before it, since a setup depends on that leg.
 */
final class Suffix {
    final int stop;
    final @Nullable Suffix next;
    final SuffixTimes times;
    /** The breaks that it does not hold, and those of them that may still be put before it. */
    int owed;

    int takeable;
    /** What the rows of the step add to its reduced cost, and its use of the tracked resources. */
    long rows;

    long use;
    long length;
    long travel;
    long distance;
    /** The latest release among the customers after the stop, up to the next reload. */
    long release;
    /** By dimension, on the leg out of the stop: the deliveries and shipments for later stops. */
    long[] carried = {};
    /** The part of that which is shipments. */
    long[] shipped = {};
    /** The most that the trip may have picked up by the end of this stop. */
    long[] room = {};

    Suffix(int stop, @Nullable Suffix next, SuffixTimes times) {
        this.stop = stop;
        this.next = next;
        this.times = times;
    }

    /** The stops after this one, without the end. */
    int[] laterStops() {
        IntStream.Builder stops = IntStream.builder();
        for (Suffix rest = next; rest != null && rest.next != null; rest = rest.next) {
            stops.add(rest.stop);
        }
        return stops.build().toArray();
    }
}
