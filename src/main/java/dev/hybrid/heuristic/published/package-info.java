/** What the published methods share. */
@Internal
@NullMarked
package dev.hybrid.heuristic.published;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
