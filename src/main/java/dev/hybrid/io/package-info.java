/** Files in and out. */
@NullMarked
package dev.hybrid.io;

import org.jspecify.annotations.NullMarked;
