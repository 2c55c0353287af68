/** Checks the kinds of certificate that carry no data, by working out the bound from the problem. */
@Internal
@NullMarked
package dev.hybrid.verify.direct;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
