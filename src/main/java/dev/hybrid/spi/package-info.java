/** The public face of an engine, for methods written outside this project. */
@NullMarked
package dev.hybrid.spi;

import org.jspecify.annotations.NullMarked;
