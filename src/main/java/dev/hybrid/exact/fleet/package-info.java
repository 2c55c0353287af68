/** Column generation for unlike vehicles, breaks, several windows and prices. */
@Internal
@NullMarked
package dev.hybrid.exact.fleet;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
