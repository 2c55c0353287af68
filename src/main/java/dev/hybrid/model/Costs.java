package dev.hybrid.model;

/**
 * What a route adds to the objective for using its vehicle at all, and for each tick of five quantities.
 *
 * @param work for the time of setups and service
 * @param duration for the time from departure to end; it holds the objective of that name too
 */
public record Costs(long fixed, long travel, long distance, long toll, long work, long duration) {}
