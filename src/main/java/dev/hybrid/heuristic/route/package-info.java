/** Routes under every constraint, priced from summaries of their pieces. */
@Internal
@NullMarked
package dev.hybrid.heuristic.route;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
