/** The checker of branch, cut and price for any fleet. docs/pricing.md has the argument. */
@Internal
@NullMarked
package dev.hybrid.verify.pricing;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
