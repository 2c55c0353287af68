/** What the searches of all problem families share. */
@Internal
@NullMarked
package dev.hybrid.heuristic;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
