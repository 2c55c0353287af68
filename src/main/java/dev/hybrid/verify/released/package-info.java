/**
 * The checkers of the kinds of certificate that only earlier releases write, so that stored results still replay. They
 * are frozen: they learn no feature, and change only to mend a fault.
 */
@Internal
@NullMarked
package dev.hybrid.verify.released;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
