package dev.hybrid.result;

import dev.hybrid.problem.Internal;

/**
 * A route that may repeat customers, and its cost less their multipliers, in the parts of a tick that those count in.
 */
@Internal
public record RelaxedRoute(int[] stops, long reduced) {}
