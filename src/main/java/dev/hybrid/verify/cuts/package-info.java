/** The checker of branch, cut and price. */
@Internal
@NullMarked
package dev.hybrid.verify.cuts;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
