/** Scores plans and replays certificates. Plain enough to audit by reading, and never tuned at that cost. */
@Internal
@NullMarked
package dev.hybrid.verify;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
