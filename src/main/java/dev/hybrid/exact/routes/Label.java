package dev.hybrid.exact.routes;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rest of a relaxed route, from the start of service at one stop to the end. */
final class Label implements Comparable<Label> {
    final @Nullable Label next;
    final int stop;
    /** Scaled and less the multipliers, if that service starts at time 0; each later tick adds the rate. */
    long cost;

    long rate;
    long load;
    long length;
    /** The latest start. */
    long due;

    long memory;
    int count;
    boolean beaten;

    Label(@Nullable Label next, int stop) {
        this.next = next;
        this.stop = stop;
    }

    long costAt(long start) {
        return Math.addExact(cost, Math.multiplyExact(rate, start));
    }

    /** Whether it needs no more than the other, apart from its cost and its memory. */
    boolean needsNoMore(Label other) {
        return due >= other.due
                && rate <= other.rate
                && load <= other.load
                && length <= other.length
                && count <= other.count;
    }

    /** The customers from here on. */
    int[] stops() {
        IntStream.Builder stops = IntStream.builder();
        for (Label label = this; label.next != null; label = label.next) {
            stops.add(label.stop);
        }
        return stops.build().toArray();
    }

    /** An order in which a label comes after most that could beat it. */
    @Override
    public int compareTo(Label other) {
        if (due != other.due) {
            return Long.compare(other.due, due);
        }
        if (rate != other.rate) {
            return Long.compare(rate, other.rate);
        }
        return load != other.load
                ? Long.compare(load, other.load)
                : Long.compare(length + count, other.length + other.count);
    }
}
