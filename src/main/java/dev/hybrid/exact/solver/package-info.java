/** CP-SAT, SCIP and ojAlgo, each in a child process. */
@Internal
@NullMarked
package dev.hybrid.exact.solver;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
