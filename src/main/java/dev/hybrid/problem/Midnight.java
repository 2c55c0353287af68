package dev.hybrid.problem;

import org.jspecify.annotations.Nullable;

/**
 * The moment from which a problem's times count, if its input has dates.
 *
 * @param day since 1970
 * @param offset minutes ahead of UTC; null if no time states one
 */
@Internal
public record Midnight(long day, @Nullable Integer offset) {}
