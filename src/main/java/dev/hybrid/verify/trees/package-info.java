/** The checker of the certificate {@code trees}. */
@Internal
@NullMarked
package dev.hybrid.verify.trees;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
