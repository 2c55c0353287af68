/** What a solve returns: status, proof, schedule, certificate and trace. */
@NullMarked
package dev.hybrid.result;

import org.jspecify.annotations.NullMarked;
