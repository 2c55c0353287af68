/** Stops in GeoJSON, GPX and KML. */
@Internal
@NullMarked
package dev.hybrid.io.geo;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
