/** Checks certificates of the kind {@code windows}: one vehicle that serves every stop. */
@Internal
@NullMarked
package dev.hybrid.verify.windows;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
