/** Where to keep what is slow to make and can be made again. */
@Internal
@NullMarked
package dev.hybrid.cache;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
