/** Bounds that are cheap at any size. */
@Internal
@NullMarked
package dev.hybrid.exact.bound;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
