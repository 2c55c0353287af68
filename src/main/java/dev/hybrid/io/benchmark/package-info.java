/** The formats of public benchmark sets. */
@Internal
@NullMarked
package dev.hybrid.io.benchmark;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
