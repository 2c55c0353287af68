/** Travel times and ways over an OpenStreetMap extract. Only this package needs GraphHopper. */
@Internal
@NullMarked
package dev.hybrid.roads;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
