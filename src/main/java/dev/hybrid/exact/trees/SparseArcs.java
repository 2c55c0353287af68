package dev.hybrid.exact.trees;

import java.util.Arrays;

/** Some arcs, as codes of {@link EdgeSet}, listed by the stops at either end. */
final class SparseArcs {
    final int[] codes;

    /** A stop's entries run from its place here to the next stop's. Each has the other end, and the arc's index. */
    final int[] begin;

    final int[] neighbour;
    final int[] arc;

    private final boolean[] inside;
    private final int[] found;

    SparseArcs(int end, int[] codes) {
        this.codes = codes;
        begin = new int[end + 2];
        for (int code : codes) {
            begin[EdgeSet.one(code)]++;
            begin[EdgeSet.other(code)]++;
        }
        for (int stop = 1; stop < begin.length; stop++) {
            begin[stop] += begin[stop - 1];
        }
        neighbour = new int[2 * codes.length];
        arc = new int[2 * codes.length];
        for (int index = codes.length - 1; index >= 0; index--) {
            link(index, EdgeSet.one(codes[index]), EdgeSet.other(codes[index]));
            link(index, EdgeSet.other(codes[index]), EdgeSet.one(codes[index]));
        }
        inside = new boolean[end + 1];
        found = new int[codes.length + 1];
    }

    private void link(int index, int from, int to) {
        int at = --begin[from];
        neighbour[at] = to;
        arc[at] = index;
    }

    /** The arcs with just one end in the set. */
    int[] crossing(int[] stops) {
        for (int stop : stops) {
            inside[stop] = true;
        }
        int count = 0;
        for (int stop : stops) {
            for (int at = begin[stop]; at < begin[stop + 1]; at++) {
                found[count] = arc[at];
                count += inside[neighbour[at]] ? 0 : 1;
            }
        }
        for (int stop : stops) {
            inside[stop] = false;
        }
        return Arrays.copyOf(found, count);
    }
}
