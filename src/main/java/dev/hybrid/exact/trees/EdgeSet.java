package dev.hybrid.exact.trees;

import dev.hybrid.portfolio.Incumbent;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A set of pairs of customers. Each is coded as one number. */
final class EdgeSet {
    private static final int SHIFT = 16;

    private final int stops;
    private final BitSet pairs = new BitSet();

    EdgeSet(int stops) {
        this.stops = stops;
    }

    static int code(int one, int other) {
        return one << SHIFT | other;
    }

    static int reversed(int code) {
        return other(code) << SHIFT | one(code);
    }

    static int one(int code) {
        return code >> SHIFT;
    }

    static int other(int code) {
        return code & ((1 << SHIFT) - 1);
    }

    void add(int one, int other) {
        pairs.set(Math.min(one, other) * stops + Math.max(one, other));
    }

    /** With a plan's edges a sparse graph has a solution, so that its duals stay bounded. */
    void addPlan(@Nullable Incumbent best) {
        if (best != null) {
            for (int index = 0; index < best.plan().routeCount(); index++) {
                int[] route = best.plan().route(index);
                for (int at = 1; at < route.length; at++) {
                    add(route[at - 1], route[at]);
                }
            }
        }
    }

    int[] codes() {
        return pairs.stream().map(pair -> code(pair / stops, pair % stops)).toArray();
    }
}
