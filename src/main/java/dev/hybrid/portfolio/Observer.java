package dev.hybrid.portfolio;

import dev.hybrid.result.Progress;

/** The caller's view of a running solve. All calls come on the thread that called the solve. */
public interface Observer {
    Observer SILENT = new Observer() {};

    default void improved(Progress progress) {}

    default void warned(String warning) {}

    /** Called every few milliseconds; true ends the solve with what it has. */
    default boolean cancelled() {
        return false;
    }
}
