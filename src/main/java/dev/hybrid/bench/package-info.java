/** Experiments: campaigns of runs, their files, and their statistics. */
@Internal
@NullMarked
package dev.hybrid.bench;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
