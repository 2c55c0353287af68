/** Seeded instances. */
@Internal
@NullMarked
package dev.hybrid.generate;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
