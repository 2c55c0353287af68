/** The problem in ticks, as data: what every engine and checker reads. */
@NullMarked
package dev.hybrid.model;

import org.jspecify.annotations.NullMarked;
