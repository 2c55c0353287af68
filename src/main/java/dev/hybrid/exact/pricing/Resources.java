package dev.hybrid.exact.pricing;

import dev.hybrid.problem.Problem;
import java.util.Arrays;

/**
 * What relaxed routes keep track of: time in whole grains, rounded down, and perhaps the load. Every real route is a
 * relaxed one, at no higher cost. Immutable.
 */
final class Resources {
    /** The stops as a path in one direction meets them. Backward, time counts down from the latest end. */
    record Direction(boolean forward, int root, int terminal, long[] open, long[] due, long[][] leg) {}

    final RoutingModel model;
    final long grain;
    final boolean loads;

    /** Whether paths are ordered by time; if not, by load or by rate. */
    final boolean timed;

    /** The latest end, in grains. */
    final long horizon;

    final Direction forward;
    final Direction backward;

    Resources(RoutingModel model, long grain, boolean loads) {
        this.model = model;
        this.grain = grain;
        int size = model.end + 1;
        timed = model.limitsTime || model.byRate;
        this.loads = loads || !timed;
        horizon = timed ? Math.floorDiv(model.due[model.end], grain) : 0;
        long[] open = new long[size];
        long[] due = new long[size];
        long[][] leg = new long[size][size];
        long[][] back = new long[size][size];
        for (int from = 0; from < size && timed; from++) {
            open[from] = model.problem.open(from) / grain;
            due[from] = Math.floorDiv(model.due[from], grain);
            for (int to = 0; to < size; to++) {
                leg[from][to] = model.leg[from][to] / grain;
                back[to][from] = model.limitsTime ? leg[from][to] : 0;
            }
        }
        forward = new Direction(true, 0, model.end, open, due, leg);
        backward = new Direction(false, model.end, 0, mirrored(due), mirrored(open), back);
    }

    private long[] mirrored(long[] times) {
        return Arrays.stream(times).map(time -> horizon - time).toArray();
    }

    /** The route's cost in ticks, or {@link RoutingModel#NONE} if it breaks a limit that is tracked. */
    long cost(int[] stops) {
        Problem problem = model.problem;
        long cost = 0;
        long time = 0;
        long load = 0;
        long departure = model.due[0];
        for (int at = 0, from = 0; at <= stops.length; at++) {
            int to = at == stops.length ? model.end : stops[at];
            time += forward.leg[from][to];
            load += model.demand[to];
            if ((model.limitsTime && time > forward.due[to]) || (loads && load > model.capacity)) {
                return RoutingModel.NONE;
            }
            time = Math.max(time, forward.open[to]);
            cost += model.charge(from, to) - problem.prize(to) + model.rate[to] * time * grain;
            departure = Math.min(departure, model.due[to] - cost);
            cost = model.waits ? Math.max(cost, time * grain - departure) : cost;
            from = to;
        }
        return cost;
    }
}
