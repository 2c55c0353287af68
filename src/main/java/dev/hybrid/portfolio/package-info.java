/** The engine interface, the board, the scheduler and the deadline. */
@Internal
@NullMarked
package dev.hybrid.portfolio;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
