/** A program in any language as an engine. */
@Internal
@NullMarked
package dev.hybrid.external;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
