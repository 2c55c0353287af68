/** Results for people to read: plain words, and pages of HTML and SVG. */
@Internal
@NullMarked
package dev.hybrid.report;

import dev.hybrid.problem.Internal;
import org.jspecify.annotations.NullMarked;
