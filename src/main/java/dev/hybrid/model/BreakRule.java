package dev.hybrid.model;

/**
 * A break. It begins on a leg, in the first of its windows that has not closed when the vehicle is free to rest. The
 * vehicle drives on while it waits for that window.
 *
 * @param windows each one's opening and closing time, in order
 * @param sparedBy a route that ends by then need not take it; -1 if no end spares it
 * @param lapse nor need one that leaves then or later; {@link ProblemData#UNLIMITED} if no departure spares it
 * @param maxLoad the most on board during the break, by dimension
 */
public record BreakRule(long[] windows, long length, long sparedBy, long lapse, long[] maxLoad) {
    public long open() {
        return windows[0];
    }

    public long close() {
        return windows[windows.length - 1];
    }

    /** Whether every route takes it, even after the last stop of one that does not return. */
    public boolean isCompulsory() {
        return sparedBy < 0;
    }
}
