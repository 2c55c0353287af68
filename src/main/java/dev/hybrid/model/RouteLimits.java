package dev.hybrid.model;

/**
 * The most that one route may have. A limit that does not exist is {@link ProblemData#UNLIMITED}.
 *
 * @param duration from departure to end, with waiting and breaks
 * @param length travel, setups and service
 * @param stops customers; a reload is none
 */
public record RouteLimits(long duration, long length, long travel, long distance, long stops) {}
