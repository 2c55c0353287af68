/** The dp engine for one vehicle under time windows, and the preprocessing that models share with it. */
@Internal
@NullMarked
package dev.hybrid.exact.windows;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
