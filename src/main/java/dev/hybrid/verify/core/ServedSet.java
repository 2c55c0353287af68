package dev.hybrid.verify.core;

import java.util.BitSet;

/** The start of a route, as far as its possible ends depend on the order: who has been served, and who last. */
public record ServedSet(BitSet set, int last, long hash) {
    public static final ServedSet NOBODY = new ServedSet(new BitSet(), 0, 0);

    public ServedSet then(int next) {
        BitSet more = (BitSet) set.clone();
        more.set(next);
        // BitSet's own hash collides badly on sets that differ in a few neighbouring members.
        return new ServedSet(
                more, next, hash + Long.rotateLeft(next * 0x9E3779B97F4A7C15L, next) * 0xBF58476D1CE4E5B9L);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ServedSet that && last == that.last && set.equals(that.set);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(hash) * 31 + last;
    }
}
