package dev.hybrid.portfolio;

import dev.hybrid.problem.Plan;
import dev.hybrid.result.Progress;
import org.jspecify.annotations.Nullable;

/** The caller's view of a running solve. All calls come on the thread that called the solve. */
public interface Observer {
    Observer SILENT = new Observer() {};

    default void improved(Progress progress) {}

    /** After a run of improvements, the state that they led to, with its plan if there is one. */
    default void reached(Progress progress, @Nullable Plan plan) {}

    /** A solver has closed the gap, and the rest of the budget goes to a certificate for that. */
    default void certifying() {}

    /** At the end: the seconds of the clock between which threads were being started, and no engine worked. */
    default void launched(double from, double until) {}

    default void warned(String warning) {}

    /** How many cores the solve may keep busy for now, where it shares them with others. */
    default int cores() {
        return Integer.MAX_VALUE;
    }

    /** Called every few milliseconds; true ends the solve with what it has. */
    default boolean cancelled() {
        return false;
    }
}
