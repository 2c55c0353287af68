/** Immutable stops, travel times, fleet, objective and plan. */
@NullMarked
package dev.hybrid.problem;

import org.jspecify.annotations.NullMarked;
