/** The linear programs of column generation. */
@Internal
@NullMarked
package dev.hybrid.exact.lp;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
