/** Checks certificates of the kind {@code routes}: fleets and prizes. */
@Internal
@NullMarked
package dev.hybrid.verify.released.routes;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
