/** What the exact engines share. */
@Internal
@NullMarked
package dev.hybrid.exact;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
