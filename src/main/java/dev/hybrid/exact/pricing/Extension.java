package dev.hybrid.exact.pricing;

import dev.hybrid.model.Feature;
import java.util.ArrayList;
import java.util.List;

/** Takes a relaxed path of one direction one arc further, in time, resources and cost. */
final class Extension {
    private final Resources resources;
    private final PricingGraph graph;
    private final GrainClock clock;
    private final boolean forward;
    private final long scale;
    /** The scaled price of a tick of duration. */
    private final long timePrice;

    /** Whether the cost of a stop depends on when it is served. */
    private final boolean weighsTime;

    Extension(Resources resources, boolean forward, long scale) {
        this.resources = resources;
        this.forward = forward;
        this.scale = scale;
        graph = resources.graph;
        clock = resources.clock(forward);
        timePrice = Math.multiplyExact(scale, graph.durationPrice);
        weighsTime = graph.totalWeight > 0 || graph.problem.has(Feature.PRICES);
    }

    List<PathLabel> roots() {
        List<PathLabel> roots = new ArrayList<>();
        for (GrainClock.Root root : clock.roots) {
            PathLabel label = new PathLabel();
            label.stop = forward ? 0 : graph.end;
            label.vertex = label.stop;
            label.time = root.time();
            label.owed = root.owed();
            label.weight = forward ? 0 : graph.weight[graph.end];
            label.idleCost = graph.waits ? Math.multiplyExact(timePrice, -graph.latest) : 0;
            if (clock.mayOwe(label.owed, label.stop, label.time)) {
                roots.add(label);
            }
        }
        return roots;
    }

    /** Gives the next label its stop, times, breaks and resources, and says whether it keeps their limits. */
    boolean drive(PathLabel label, int stop, long grains, long arcUse, int taken, PathLabel next) {
        long arrival = taken == 0 ? label.time + grains : clock.arrival(label.time, grains, taken, stop);
        long use = label.use + arcUse;
        next.stop = stop;
        next.arrival = arrival;
        next.time = clock.start(stop, arrival);
        next.owed = label.owed ^ taken;
        next.use = (use & resources.keptFields[stop]) + resources.stopUse[stop];
        next.weight = forward ? 0 : label.weight + graph.weight[stop];
        return next.time != GrainClock.TOO_LATE
                && resources.fits(use)
                && resources.fits(next.use)
                && next.weight <= graph.totalWeight
                && (next.owed == 0 || (clock.mayOwe(next.owed, stop, next.time) && canEnd(next)));
    }

    private boolean canEnd(PathLabel next) {
        return next.stop != (forward ? graph.end : 0)
                || resources.clock(!forward).admits(next.arrival, next.owed);
    }

    /** Gives the next label its costs. The price is that of the arc and the stop, at whatever time they come. */
    void charge(PathLabel label, long leg, int taken, long price, PathLabel next) {
        int stop = next.stop;
        long cost = Math.addExact(label.cost, price);
        if (weighsTime) {
            long start = next.time * resources.grain;
            long ticks = forward
                    ? graph.weight[stop] * start
                            + graph.latePrice[stop] * Math.max(0, start - graph.problem.close(stop))
                    : label.weight * leg;
            cost = Math.addExact(cost, Math.multiplyExact(scale, ticks));
        }
        long rest = clock.restTicks[taken];
        cost = taken == 0 ? cost : Math.addExact(cost, Math.multiplyExact(timePrice, rest));
        if (graph.waits) {
            // The latest departure is the least of each due time less the duration up to there.
            long due = forward ? graph.due[stop] : graph.latest - graph.open[stop];
            next.idleCost = Math.max(
                    Math.addExact(label.idleCost, cost - label.cost - timePrice * (leg + rest)),
                    Math.subtractExact(cost, Math.multiplyExact(timePrice, due)));
            cost = Math.max(cost, next.idleCost + waitUntil(next.time));
        }
        next.cost = cost;
    }

    /** The price of all time up to this one. Backward, a time in grains may be most of a grain too late. */
    long waitUntil(long time) {
        return timePrice * (time * resources.grain - (forward ? 0 : resources.grain - 1));
    }
}
