/** VROOM's requests and replies. */
@Internal
@NullMarked
package dev.hybrid.io.vroom;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
