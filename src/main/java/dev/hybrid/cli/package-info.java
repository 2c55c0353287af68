/** The commands, and nothing that a library user would miss. */
@Internal
@NullMarked
package dev.hybrid.cli;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
