/** Formulations, each written once for all solvers. */
@Internal
@NullMarked
package dev.hybrid.exact.model;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
