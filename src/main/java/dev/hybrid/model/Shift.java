package dev.hybrid.model;

/**
 * A vehicle leaves at {@code open} or later, and ends by {@code close}.
 *
 * @param endOpens a route that gets to its end sooner waits until then
 */
public record Shift(long open, long close, long endOpens) {}
