/** Makes the cheapest plan out of given routes. */
@Internal
@NullMarked
package dev.hybrid.exact.cover;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
