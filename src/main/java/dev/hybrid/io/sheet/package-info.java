/** Sheets of stops. */
@Internal
@NullMarked
package dev.hybrid.io.sheet;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
