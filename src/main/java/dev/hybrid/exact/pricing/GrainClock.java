package dev.hybrid.exact.pricing;

import dev.hybrid.model.BreakRule;
import dev.hybrid.model.ProblemData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The time of relaxed paths in one direction, in whole grains. Everything is rounded down, so a path is never later
 * than a real route. Backward, time counts down from the horizon, and stands for the latest arrival.
 */
final class GrainClock {
    static final long TOO_LATE = ProblemData.UNLIMITED;

    /** Where a path may begin. A bit of {@code owed} is a break that the rest of the route must hold. */
    record Root(long time, int owed) {}

    final boolean forward;
    final long horizon;
    final long[] open;
    final long[] due;
    final List<Root> roots = new ArrayList<>();
    /** By set of breaks: their length in ticks. */
    final long[] restTicks;

    private final PricingGraph graph;
    private final long grain;
    private final long[][] windows;
    private final long[] breakOpen;
    private final long[] breakLength;
    /** By set of breaks, then by stop: the latest start of service after which each of them can still begin. */
    private final long[][] restBy;

    private final long[][] putOffBy;
    /** Backward, by set of breaks: the last time that leaves room before it for each to be over or to have lapsed. */
    private final long[] heldBy;

    GrainClock(PricingGraph graph, long grain, boolean forward) {
        this.graph = graph;
        this.forward = forward;
        // Where time limits nothing, only a forward path needs it, for its latency.
        this.grain = (forward ? graph.timed : graph.limitsTime) ? grain : 0;
        horizon = grains(graph.latest);
        windows = new long[graph.size][];
        open = new long[graph.size];
        due = new long[graph.size];
        for (int stop = 0; stop < graph.size; stop++) {
            long[] ends = graph.windows[stop];
            windows[stop] = new long[ends.length];
            for (int at = 0; at < ends.length; at++) {
                windows[stop][at] = forward ? grains(ends[at]) : horizon - grains(ends[ends.length - 1 - at]);
            }
            open[stop] = windows[stop][0];
            due[stop] = windows[stop][ends.length - 1];
        }
        List<BreakRule> breaks = graph.breaks;
        breakOpen = breaks.stream().mapToLong(rule -> grains(rule.open())).toArray();
        breakLength = breaks.stream().mapToLong(rule -> grains(rule.length())).toArray();
        restTicks = new long[1 << breaks.size()];
        restBy = new long[restTicks.length][graph.size];
        Arrays.fill(restBy[0], TOO_LATE);
        heldBy = new long[restTicks.length];
        heldBy[0] = TOO_LATE;
        for (int set = 1; set < restTicks.length; set++) {
            BreakRule rule = breaks.get(Integer.numberOfTrailingZeros(set));
            int others = set & (set - 1);
            restTicks[set] = restTicks[others] + rule.length();
            Arrays.setAll(
                    restBy[set], stop -> Math.min(restBy[others][stop], grains(rule.close() - graph.service(stop))));
            restBy[set][graph.end] = TOO_LATE;
            long over = Math.min(grains(rule.open()) + grains(rule.length()), grains(rule.lapse()));
            heldBy[set] = Math.min(heldBy[others], horizon - over);
        }
        putOffBy = new long[restTicks.length][graph.size];
        IntStream.range(0, putOffBy.length)
                .forEach(owed -> Arrays.setAll(putOffBy[owed], stop -> latestToPutOff(owed, stop)));
        addRoot(forward ? graph.departure : graph.latest);
        breaks.stream()
                .mapToLong(rule -> forward ? rule.lapse() : rule.sparedBy())
                .filter(time -> time >= graph.departure && time <= graph.latest)
                .forEach(this::addRoot);
    }

    /** Forward, a later departure spares breaks. Backward, an earlier end does. */
    private void addRoot(long ticks) {
        int owed = 0;
        for (int at = 0; at < breakOpen.length; at++) {
            BreakRule rule = graph.breaks.get(at);
            owed |= (forward ? ticks < rule.lapse() : rule.isCompulsory() || ticks > rule.sparedBy()) ? 1 << at : 0;
        }
        roots.add(new Root(forward ? grains(ticks) : horizon - grains(ticks), owed));
    }

    long grains(long ticks) {
        return grain == 0 ? 0 : grain == 1 ? ticks : Math.floorDiv(ticks, grain);
    }

    /** The arrival after a leg with these breaks, of which there is at least one. */
    long arrival(long time, long leg, int taken, int next) {
        if (forward) {
            long arrival = time + leg;
            for (int at = 0; at < breakOpen.length; at++) {
                arrival = (taken >> at & 1) == 0 ? arrival : Math.max(arrival, breakOpen[at]) + breakLength[at];
            }
            return arrival;
        }
        long rested = time;
        for (int at = breakOpen.length - 1; at >= 0; at--) {
            rested += (taken >> at & 1) * breakLength[at];
            if ((taken >> at & 1) == 1 && rested > horizon - breakOpen[at]) {
                return TOO_LATE;
            }
        }
        return Math.max(rested + leg, horizon - restBy[taken][next]);
    }

    /** The time at the stop, in the first window that the arrival reaches. */
    long start(int stop, long arrival) {
        long[] ends = windows[stop];
        for (int at = 0; at < ends.length; at += 2) {
            if (arrival <= ends[at + 1]) {
                return Math.max(arrival, ends[at]);
            }
        }
        return TOO_LATE;
    }

    /** Whether the other part of the route can still hold these breaks, or be spared them. */
    boolean mayOwe(int owed, int stop, long time) {
        return time <= (forward ? restBy[owed][stop] : heldBy[owed]);
    }

    /** By stop: a path that owes these breaks and arrives by this time loses nothing by taking none of them before. */
    long[] putOffBy(int owed) {
        return putOffBy[owed];
    }

    /** A break on the next leg is over no later, if service starts here before the break opens. */
    private long latestToPutOff(int owed, int stop) {
        long by = restBy[owed][stop];
        for (int at = 0; at < breakOpen.length; at++) {
            by = (owed >> at & 1) == 1 ? Math.min(by, breakOpen[at]) : by;
        }
        long latest = Long.MIN_VALUE;
        for (int at = 0; at < windows[stop].length && windows[stop][at] <= by; at += 2) {
            latest = Math.min(by, windows[stop][at + 1]);
        }
        return forward && owed != 0 && stop != graph.end ? latest : Long.MIN_VALUE;
    }

    /** Whether a path of the other direction may end here, at this time and with these breaks still owed. */
    boolean admits(long arrival, int owed) {
        for (Root root : roots) {
            if ((root.owed & owed) == 0 && arrival + root.time <= horizon) {
                return true;
            }
        }
        return owed == 0;
    }
}
