/** The library's front door, which picks the engines for a problem. */
@NullMarked
package dev.hybrid;

import org.jspecify.annotations.NullMarked;
