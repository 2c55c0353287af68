package dev.hybrid.portfolio;

import dev.hybrid.problem.Plan;

/** The best verified plan, its cost in ticks, and who found it when. */
public record Incumbent(Plan plan, long cost, String engine, double seconds) {}
