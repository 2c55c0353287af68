package dev.hybrid.result;

import dev.hybrid.problem.Internal;

/**
 * Data from which the verifier can derive a bound again, given the instance alone. Nothing in it is trusted: wrong
 * data can only make the derived bound weaker. The kinds and their formats are in docs/certificates.md.
 */
@Internal
public sealed interface Certificate {
    /** The bound from a spanning tree and the cheapest way into each stop; the instance alone determines it. */
    record Forest() implements Certificate {}
}
