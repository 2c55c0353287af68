package dev.hybrid.portfolio;

import dev.hybrid.problem.Plan;
import org.jspecify.annotations.Nullable;

/**
 * How one solve is run.
 *
 * @param start a plan to begin from
 */
public record Settings(
        Deadline deadline,
        int threads,
        long seed,
        Goals goals,
        @Nullable Plan start,
        Observer observer) {
    /** A silent solve that only the deadline or a proof ends. */
    public static Settings of(Deadline deadline, int threads, long seed) {
        return new Settings(deadline, threads, seed, Goals.NONE, null, Observer.SILENT);
    }

    public Settings with(Goals other) {
        return new Settings(deadline, threads, seed, other, start, observer);
    }

    public Settings toldTo(Observer other) {
        return new Settings(deadline, threads, seed, goals, start, other);
    }

    public Settings startingFrom(@Nullable Plan plan) {
        return new Settings(deadline, threads, seed, goals, plan, observer);
    }
}
