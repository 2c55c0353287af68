/** The catalogue of engines, and the choice among them. */
@Internal
@NullMarked
package dev.hybrid.engines;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
