/** The path bound on latency: Lagrangian ng-paths in a graph layered by what remains. */
@Internal
@NullMarked
package dev.hybrid.exact.path;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
