/** Judges what a file or a paper claims, with the verifier and with other engines. */
@Internal
@NullMarked
package dev.hybrid.audit;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
