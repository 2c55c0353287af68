/** Our own search for every objective under every constraint, and the published ones for fleets. */
@Internal
@NullMarked
package dev.hybrid.heuristic.fleet;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
