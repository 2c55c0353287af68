/** Decoding and tokenising of files, and writing them safely. */
@Internal
@NullMarked
package dev.hybrid.io.text;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
