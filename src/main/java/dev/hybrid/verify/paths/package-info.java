/** Checks certificates of the kind {@code paths}: one vehicle's latency. */
@Internal
@NullMarked
package dev.hybrid.verify.paths;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
