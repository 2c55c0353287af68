package dev.hybrid.exact.solver;

import dev.hybrid.exact.model.Model;
import java.io.Serializable;

/**
 * What a solver is asked to do.
 *
 * @param hint a complete feasible solution, whose objective is also the cutoff; empty for a cold start
 */
record Job(Backend backend, Model model, long[] hint, double seconds, int threads, int seed) implements Serializable {
    boolean isWarm() {
        return hint.length > 0;
    }
}
