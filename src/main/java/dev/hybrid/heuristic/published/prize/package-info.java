/** The multi-start iterated local search of Amarouche, Guibadj, Chaalal and Moukrim, for prizes. */
@Internal
@NullMarked
package dev.hybrid.heuristic.published.prize;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
