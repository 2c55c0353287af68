/** Problems, results, certificates and verdicts as JSON. */
@Internal
@NullMarked
package dev.hybrid.io.json;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
