/** Says why a plan leaves a stop out. No score or bound rests on it. */
@Internal
@NullMarked
package dev.hybrid.explain;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
