/** Travel times in a file of their own. */
@Internal
@NullMarked
package dev.hybrid.io.matrix;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
