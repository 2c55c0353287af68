/** Bounds on the total travel from spanning trees, with capacity cuts for fleets and branching for one vehicle. */
@Internal
@NullMarked
package dev.hybrid.exact.trees;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
