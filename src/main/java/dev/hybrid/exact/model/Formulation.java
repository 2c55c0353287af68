package dev.hybrid.exact.model;

import dev.hybrid.problem.Plan;

/** A problem as an integer program whose objective is the plan's cost in ticks, with the way there and back. */
public interface Formulation {
    Model model();

    /** A value for every variable, or an empty array if the model leaves this plan out. */
    long[] encode(Plan plan);

    Plan decode(long[] values);
}
