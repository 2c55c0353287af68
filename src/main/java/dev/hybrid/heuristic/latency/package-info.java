/** Searches for the least latency with one vehicle. */
@Internal
@NullMarked
package dev.hybrid.heuristic.latency;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
