/** The published searches for one vehicle under time windows. */
@Internal
@NullMarked
package dev.hybrid.heuristic.published.windows;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
