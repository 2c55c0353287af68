package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.Segment;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * For each index of a route, the time segments up to it and from it on, and the totals up to it. They are brought up to
 * date only when asked for, so a change costs little far from it.
 */
final class RouteSegments {
    private final Route route;
    private final CostEvaluator evaluator;
    private Segment[] heads = {};

    /** By their distance from the end, which an insertion before them does not change. */
    private Segment[] tails = {};

    private Totals[] sums = {new Totals()};

    /** How many stops, from the front or from the back, have entries that are up to date. */
    private int headsKnown;

    private int tailsKnown;
    private int sumsKnown;

    RouteSegments(Route route, CostEvaluator evaluator) {
        this.route = route;
        this.evaluator = evaluator;
    }

    /** Keeps only what rests on so many stops at the front and at the back. */
    void keep(int head, int tail) {
        headsKnown = Math.min(headsKnown, head);
        sumsKnown = Math.min(sumsKnown, head);
        tailsKnown = Math.min(tailsKnown, tail);
    }

    /** The route from its start through this index. */
    Segment head(int at) {
        if (at > headsKnown) {
            extendHeads(at);
        }
        return at == 0 ? route.vehicle.start : heads[at];
    }

    private void extendHeads(int through) {
        if (heads.length <= through) {
            heads = grown(heads, Segment::new);
        }
        Segment head = headsKnown == 0 ? route.vehicle.start : heads[headsKnown];
        for (int at = headsKnown + 1; at <= through; at++) {
            head = heads[at].join(head, route.legs[at - 1], evaluator.stops[route.stops[at]]);
        }
        headsKnown = through;
    }

    /** The route from this index through its end. */
    Segment tail(int at) {
        int count = route.size + 1 - at;
        if (count > tailsKnown) {
            extendTails(count);
        }
        return count == 0 ? route.vehicle.end : tails[count];
    }

    private void extendTails(int wanted) {
        if (tails.length <= wanted) {
            tails = grown(tails, Segment::new);
        }
        Segment tail = tailsKnown == 0 ? route.vehicle.end : tails[tailsKnown];
        for (int count = tailsKnown + 1; count <= wanted; count++) {
            int at = route.size + 1 - count;
            tail = tails[count].join(evaluator.stops[route.stops[at]], route.legs[at], tail);
        }
        tailsKnown = wanted;
    }

    /** The totals from the start through the stop at this index. */
    Totals sums(int through) {
        if (sums.length <= through) {
            sums = grown(sums, Totals::new);
        }
        for (; sumsKnown < through; sumsKnown++) {
            Totals next = sums[sumsKnown + 1].copy(sums[sumsKnown]);
            route.countLeg(next, sumsKnown, 1);
            evaluator.countStop(next, route.vehicle, route.stops[sumsKnown + 1], 1);
        }
        return sums[through];
    }

    private <T> T[] grown(T[] entries, Supplier<T> fresh) {
        T[] more = Arrays.copyOf(entries, 2 * route.size + 2);
        Arrays.setAll(more, at -> at < entries.length ? entries[at] : fresh.get());
        return more;
    }
}
