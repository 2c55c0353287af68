package dev.hybrid.verify.pricing;

import dev.hybrid.model.BreakRule;
import dev.hybrid.model.ProblemData;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The time of relaxed paths in one direction, in whole grains. Everything is rounded down, so a path is never later
 * than a real route. Backward, time counts down from the horizon, and stands for the latest arrival.
 */
final class GrainClock {
    static final long TOO_LATE = ProblemData.UNLIMITED;

    /** Where a path may begin. A bit of {@code owed} is a break that the other end of the route must hold. */
    record Root(long time, int owed) {}

    final long horizon;
    private final VehicleGroup group;
    private final long grain;
    private final boolean timed;
    private final boolean forward;
    private final long[][] windows;
    /** By break, then by stop: the latest start of service after which that break can still begin. */
    private final long[][] restBy;

    GrainClock(VehicleGroup group, long grain, boolean timed, boolean forward) {
        this.group = group;
        this.grain = grain;
        this.timed = timed;
        this.forward = forward;
        horizon = grains(group.latest);
        windows = new long[group.size][];
        for (int stop = 0; stop < group.size; stop++) {
            long[] ends = group.windows(stop);
            windows[stop] = IntStream.range(0, ends.length)
                    .mapToLong(at -> forward ? grains(ends[at]) : horizon - grains(ends[ends.length - 1 - at]))
                    .toArray();
        }
        restBy = group.breaks.stream()
                .map(rule -> IntStream.range(0, group.size)
                        .mapToLong(stop -> grains(rule.close() - group.service(stop)))
                        .toArray())
                .toArray(long[][]::new);
    }

    long grains(long ticks) {
        return timed ? Math.floorDiv(ticks, grain) : 0;
    }

    /** Forward, a later departure spares breaks. Backward, an earlier end does. */
    List<Root> roots() {
        List<Root> roots = new ArrayList<>(List.of(root(forward ? group.departure : group.latest)));
        for (BreakRule rule : group.breaks) {
            long time = forward ? rule.lapse() : rule.sparedBy();
            if (time >= group.departure && time <= group.latest) {
                roots.add(root(time));
            }
        }
        return roots;
    }

    private Root root(long ticks) {
        int owed = 0;
        for (int at = 0; at < group.breaks.size(); at++) {
            BreakRule rule = group.breaks.get(at);
            boolean spared = forward ? ticks >= rule.lapse() : !rule.isCompulsory() && ticks <= rule.sparedBy();
            owed |= spared ? 0 : 1 << at;
        }
        return new Root(forward ? grains(ticks) : horizon - grains(ticks), owed);
    }

    /** The arrival after a leg on which these breaks are taken. Forward, {@link #mayOwe} has allowed them. */
    long arrival(long time, long leg, int taken, int next) {
        long arrival = forward ? time + leg : time;
        long notBefore = 0;
        for (int step = 0; step < restBy.length; step++) {
            int at = forward ? step : restBy.length - 1 - step;
            BreakRule rule = group.breaks.get(at);
            if ((taken >> at & 1) == 1 && forward) {
                arrival = Math.max(arrival, grains(rule.open())) + grains(rule.length());
            } else if ((taken >> at & 1) == 1) {
                arrival += grains(rule.length());
                if (arrival > horizon - grains(rule.open())) {
                    return TOO_LATE;
                }
                notBefore = Math.max(notBefore, horizon - restBy[at][next]);
            }
        }
        return forward ? arrival : Math.max(arrival + leg, notBefore);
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

    /** Whether a path that starts its service here at this time can still take these breaks, or end without them. */
    boolean mayOwe(int owed, int stop, long time) {
        for (int at = 0; at < restBy.length && forward && stop != group.end; at++) {
            if ((owed >> at & 1) == 1 && time > restBy[at][stop]) {
                return false;
            }
        }
        return true;
    }

    long restTicks(int taken) {
        long ticks = 0;
        for (int at = 0; at < restBy.length; at++) {
            ticks += (taken >> at & 1) * group.breaks.get(at).length();
        }
        return ticks;
    }
}
