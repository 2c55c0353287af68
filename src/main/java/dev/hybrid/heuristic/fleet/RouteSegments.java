package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.RouteEvaluation;
import dev.hybrid.heuristic.route.Segment;
import dev.hybrid.problem.Problem;
import java.util.Arrays;

/**
 * For each customer, a summary of its route up to it and one from it on. They are brought up to date only when asked
 * for, so a change costs little far from it.
 */
final class RouteSegments {
    /** Whether a route's summary is wrong until it has been corrected. */
    final boolean driven;

    private final CostEvaluator evaluator;
    private final Problem problem;
    private final RouteEvaluation rehearsal;
    private final ShiftEvaluation shifts;
    private final Segment[] heads;
    private final Segment[] tails;

    RouteSegments(CostEvaluator evaluator) {
        this.evaluator = evaluator;
        problem = evaluator.problem;
        rehearsal = new RouteEvaluation(evaluator.data);
        shifts = new ShiftEvaluation(evaluator);
        driven = problem.isRich() ? shifts.isNeeded() : rehearsal.isNeeded();
        heads = new Segment[problem.end()];
        tails = new Segment[problem.end()];
        Arrays.setAll(heads, stop -> new Segment());
        Arrays.setAll(tails, stop -> new Segment());
    }

    /** The route from its start through this index. */
    Segment head(Route route, int at) {
        if (at == 0) {
            return route.vehicle.start;
        }
        for (int[] stops = route.stops; route.headsKnown < at; ) {
            int next = ++route.headsKnown;
            heads[stops[next]].join(
                    next == 1 ? route.vehicle.start : heads[stops[next - 1]],
                    route.legs[next - 1],
                    evaluator.stops[stops[next]]);
        }
        return heads[route.stops[at]];
    }

    /** The route from this index through its end. */
    Segment tail(Route route, int at) {
        if (at > route.size) {
            return route.vehicle.end;
        }
        for (int[] stops = route.stops; route.size - route.tailsKnown >= at; ) {
            int next = route.size - route.tailsKnown++;
            tails[stops[next]].join(
                    evaluator.stops[stops[next]],
                    route.legs[next],
                    next == route.size ? route.vehicle.end : tails[stops[next + 1]]);
        }
        return tails[route.stops[at]];
    }

    /** Makes the summary of these stops true, which stand from the start at index 0 to the end at {@code last}. */
    void correct(Segment whole, VehicleData vehicle, int[] stops, int last) {
        if (problem.isRich()) {
            shifts.correct(whole, vehicle, stops, last);
        } else {
            rehearsal.correct(whole, stops, last);
        }
    }

    /** Renews the summary of the whole route, which has changed just after this index. */
    void total(Route route, int at) {
        if (route.size == 0) {
            // An unused vehicle counts for nothing, but the end's weight waits as soon as it is used.
            route.whole.join(route.vehicle.start, 0, route.vehicle.start).weight = route.vehicle.end.weight;
        } else if (evaluator.timeless && !driven) {
            long length = 0;
            for (int leg = 0; leg <= route.size; leg++) {
                length += route.legs[leg];
            }
            route.whole.length = length;
            route.whole.span = length;
            route.whole.ready = length;
        } else {
            route.whole.join(head(route, at), route.legs[at], tail(route, at + 1));
            if (driven) {
                correct(route.whole, route.vehicle, route.stops, route.size + 1);
            }
        }
    }
}
