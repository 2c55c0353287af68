/** Parts of dynamic programs that all problem families share. */
@Internal
@NullMarked
package dev.hybrid.exact.dp;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
