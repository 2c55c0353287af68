/** The variable neighbourhood and tabu search of Ban, Nguyen and Nguyen, for the latency of a fleet. */
@Internal
@NullMarked
package dev.hybrid.heuristic.published.tabu;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
