/** Checks certificates of the kind {@code fleet}: unlike vehicles, breaks, several windows and prices. */
@Internal
@NullMarked
package dev.hybrid.verify.released.fleet;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
