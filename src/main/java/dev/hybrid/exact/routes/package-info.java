/** The route bound for fleets and prizes, and the exact choice of a plan from listed routes. */
@Internal
@NullMarked
package dev.hybrid.exact.routes;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
