package dev.hybrid.portfolio;

import java.time.Duration;

/** A budget of wall-clock time, which may have begun before the solve did. */
public final class Deadline {
    /** Ten years: as good as no limit, and safe in nanoseconds. */
    private static final double LONGEST_SECONDS = 3.2e8;

    private final long startNanos;
    private final double seconds;

    private Deadline(long startNanos, double seconds) {
        this.startNanos = startNanos;
        this.seconds = Math.min(seconds, LONGEST_SECONDS);
    }

    /** A budget that begins now. */
    public static Deadline after(Duration budget) {
        return begun(0, (double) budget.toSeconds() + budget.toNanosPart() / 1e9);
    }

    /** A budget of which some seconds are spent already. */
    public static Deadline begun(double spentSeconds, double seconds) {
        return new Deadline(System.nanoTime() - (long) (spentSeconds * 1e9), seconds);
    }

    /** The same clock, ending this many seconds sooner. */
    public Deadline shortened(double margin) {
        return new Deadline(startNanos, seconds - margin);
    }

    public double seconds() {
        return seconds;
    }

    public double elapsed() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    public double remaining() {
        return seconds - elapsed();
    }

    public boolean passed() {
        return remaining() <= 0;
    }
}
