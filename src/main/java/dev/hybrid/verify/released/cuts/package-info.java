/** Checks certificates of the kind {@code cuts}: branch, cut and price for like vehicles. */
@Internal
@NullMarked
package dev.hybrid.verify.released.cuts;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
