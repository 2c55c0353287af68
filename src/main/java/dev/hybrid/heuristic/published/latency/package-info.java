/** Published methods for one vehicle's latency. */
@Internal
@NullMarked
package dev.hybrid.heuristic.published.latency;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
