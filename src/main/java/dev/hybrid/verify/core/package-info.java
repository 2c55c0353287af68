/** What the checkers share: their failures and limits, ng-route labels, and the replay of rounds on a graph. */
@Internal
@NullMarked
package dev.hybrid.verify.core;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
