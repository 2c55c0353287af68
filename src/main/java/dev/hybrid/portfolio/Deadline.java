package dev.hybrid.portfolio;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A budget of wall-clock time, which may have begun before the solve did. */
public final class Deadline {
    /** Ten years: as good as no limit, and safe in nanoseconds. */
    private static final double LONGEST_SECONDS = 3.2e8;

    private final long startNanos;
    private final double seconds;
    private final @Nullable BooleanSupplier over;

    private Deadline(long startNanos, double seconds, @Nullable BooleanSupplier over) {
        this.over = over;
        this.startNanos = startNanos;
        this.seconds = Math.min(seconds, LONGEST_SECONDS);
    }

    /** A budget that begins now. */
    public static Deadline after(Duration budget) {
        return begun(0, (double) budget.toSeconds() + budget.toNanosPart() / 1e9);
    }

    /** A budget of which some seconds are spent already. */
    public static Deadline begun(double spentSeconds, double seconds) {
        return new Deadline(System.nanoTime() - (long) (spentSeconds * 1e9), seconds, null);
    }

    /** The same clock, ending this many seconds sooner. */
    public Deadline shortened(double margin) {
        return new Deadline(startNanos, seconds - margin, over);
    }

    /** The same clock, which also ends once this answers true. It is asked often, and from any thread. */
    public Deadline orWhen(BooleanSupplier ended) {
        return new Deadline(startNanos, seconds, ended);
    }

    public double seconds() {
        return seconds;
    }

    public double elapsed() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    public double remaining() {
        double left = seconds - elapsed();
        return over != null && over.getAsBoolean() ? Math.min(0, left) : left;
    }

    public boolean passed() {
        return remaining() <= 0;
    }
}
