/** Long proofs: one tree of parts in a folder, on which any number of workers go on. */
@Internal
@NullMarked
package dev.hybrid.prove;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
