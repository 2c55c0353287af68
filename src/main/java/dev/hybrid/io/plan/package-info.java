/** Plans in each form in which they are read or written. */
@Internal
@NullMarked
package dev.hybrid.io.plan;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
