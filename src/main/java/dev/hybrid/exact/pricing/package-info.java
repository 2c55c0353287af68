/** Branch, cut and price, for fleets and prizes under every objective. */
@Internal
@NullMarked
package dev.hybrid.exact.pricing;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
