package dev.hybrid.heuristic.published.prize;

import dev.hybrid.heuristic.route.SearchData;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The paper's Or-opt and 2-opt*. Each gives the first solution with less travel, or null. */
record RouteMoves(SearchData data, BooleanSupplier proceed) {
    /** Moves one or two customers within their route. */
    @Nullable
    PrizeSolution orOpt(PrizeSolution solution) {
        for (int index = 0; index < solution.routes().size(); index++) {
            PrizeRoute route = solution.routes().get(index);
            for (int from = 1; from <= route.size() && proceed.getAsBoolean(); from++) {
                for (int last = from; last <= Math.min(from + 1, route.size()); last++) {
                    PrizeRoute shorter = relocate(route, from, last);
                    if (shorter != null) {
                        return solution.with(index, shorter);
                    }
                }
            }
        }
        return null;
    }

    private @Nullable PrizeRoute relocate(PrizeRoute route, int from, int last) {
        long saved = leg(route, from - 1, route, from)
                + leg(route, last, route, last + 1)
                - leg(route, from - 1, route, last + 1);
        int count = last - from + 1;
        for (int after = 0; after <= route.size(); after++) {
            long added = leg(route, after, route, from)
                    + leg(route, last, route, after + 1)
                    - leg(route, after, route, after + 1);
            if (added < saved && (after < from - 1 || after > last) && route.allowsMove(from, last, after)) {
                PrizeRoute moved = new PrizeRoute(
                        data, relocated(route.customers, from - 1, count, after < from ? after : after - count));
                if (moved.feasible) {
                    return moved;
                }
            }
        }
        return null;
    }

    /** Exchanges the ends of two routes. */
    @Nullable
    PrizeSolution twoOptStar(PrizeSolution solution) {
        for (int first = 0; first < solution.routes().size(); first++) {
            for (int second = 0; second < first && proceed.getAsBoolean(); second++) {
                PrizeSolution better = exchangeTails(solution, first, second);
                if (better != null) {
                    return better;
                }
            }
        }
        return null;
    }

    private @Nullable PrizeSolution exchangeTails(PrizeSolution solution, int first, int second) {
        PrizeRoute one = solution.routes().get(first);
        PrizeRoute other = solution.routes().get(second);
        for (int keep = 0; keep <= one.size(); keep++) {
            for (int skip = 0; skip <= other.size(); skip++) {
                long change = leg(one, keep, other, skip + 1)
                        + leg(other, skip, one, keep + 1)
                        - leg(one, keep, one, keep + 1)
                        - leg(other, skip, other, skip + 1);
                if (change < 0 && one.reaches(keep, other, skip) && other.reaches(skip, one, keep)) {
                    PrizeRoute front = one.joined(keep, other, skip);
                    PrizeRoute back = other.joined(skip, one, keep);
                    if (front.feasible && back.feasible && front.length + back.length < one.length + other.length) {
                        return solution.with(first, front).with(second, back);
                    }
                }
            }
        }
        return null;
    }

    private long leg(PrizeRoute one, int from, PrizeRoute other, int to) {
        return data.leg(one.stop(from), other.stop(to));
    }

    /** A copy in which the items from {@code from} on stand from {@code to} on. */
    private static int[] relocated(int[] items, int from, int count, int to) {
        int[] moved = items.clone();
        System.arraycopy(
                items, to < from ? to : from + count, moved, to < from ? to + count : from, Math.abs(to - from));
        System.arraycopy(items, from, moved, to, count);
        return moved;
    }
}
