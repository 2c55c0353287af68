package dev.hybrid.problem;

import java.util.Set;

/**
 * The rules of an instance before any flag.
 *
 * @param keys the options that its file names itself, even if with their default values
 */
@Internal
public record Stated(Rules rules, Set<String> keys) {}
