package dev.hybrid.portfolio;

import dev.hybrid.problem.Plan;

/** The best verified plan, its cost and its travel in ticks, and who first found that cost when. */
public record Incumbent(Plan plan, long cost, long travel, String engine, double seconds) {}
