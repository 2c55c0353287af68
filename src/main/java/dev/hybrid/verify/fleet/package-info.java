/** Timing and proofs for unlike vehicles, breaks, several windows and prices. */
@Internal
@NullMarked
package dev.hybrid.verify.fleet;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
