package dev.hybrid.exact.windows;

import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.Plan;
import dev.hybrid.result.Certificate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tries to show that no order keeps some limits, by sweeps that look at time alone. A sweep dies soonest where the
 * windows are tightest, so it is tried from either end, and on stretches of the customers.
 */
final class InfeasibilitySearch {
    private static final int FIRST_STRETCH = 12;

    private final LegTable legTable;
    private final Lane lane;
    private final int[] everyone;
    private boolean met;

    InfeasibilitySearch(LegTable legTable, Lane lane) {
        this.legTable = legTable;
        this.lane = lane;
        everyone = IntStream.range(1, legTable.end()).toArray();
    }

    /** Whether the last attempt came across an order that keeps the limits. It was suggested as a plan. */
    boolean met() {
        return met;
    }

    /** A sweep over all customers that finds no order within these times, or null. */
    Certificate.@Nullable Sweep whole(CutoffLimits limits, long leaveFrom, long endBy, long cap) {
        CutoffLimits narrowed = limits.between(leaveFrom, endBy);
        met = false;
        // The end is the tight side, unless the departure is in question.
        for (boolean backward : new boolean[] {leaveFrom == 0, leaveFrom != 0}) {
            Sweep.Outcome outcome = sweep(narrowed, everyone, backward, Integer.MAX_VALUE, cap);
            if (outcome.whole()) {
                met = suggest(outcome.route(), backward);
                return met ? null : new Certificate.Sweep(new int[0], backward, leaveFrom, endBy);
            }
        }
        return null;
    }

    /** Looks for an order with a beam of this width, and says whether it found one. */
    boolean beam(CutoffLimits limits, int width) {
        for (boolean backward : new boolean[] {false, true}) {
            if (suggest(sweep(limits, everyone, backward, width, Long.MAX_VALUE).route(), backward)) {
                return true;
            }
        }
        return false;
    }

    /** A sweep that finds no order for some stretch of the customers, by the middle of their windows; or null. */
    Certificate.@Nullable Sweep stretch(CutoffLimits limits, long cap) {
        int[] sorted = byWindow(limits, everyone);
        boolean affordable = true;
        for (int length = FIRST_STRETCH; length < sorted.length && affordable; length += length / 2) {
            affordable = false;
            int stride = (length + 2) / 3;
            long share = Math.max(cap * stride / sorted.length, 4L * length);
            for (int from = 0; from - stride + length < sorted.length; from += stride) {
                int[] part = Arrays.copyOfRange(sorted, from, Math.min(sorted.length, from + length));
                Sweep.Outcome outcome = sweep(limits, part, false, Integer.MAX_VALUE, share);
                if (outcome.provesNone()) {
                    return new Certificate.Sweep(part, false, 0, ProblemData.UNLIMITED);
                }
                affordable |= outcome.whole();
            }
        }
        return null;
    }

    /** Drops customers from a sweep that found no order, in ever smaller blocks, for as long as it still finds none. */
    Certificate.Sweep shrink(CutoffLimits limits, Certificate.Sweep proof, long cap, double untilSecondsLeft) {
        int[] blamed = byWindow(limits, proof.customers().length == 0 ? everyone : proof.customers());
        for (int block = Integer.highestOneBit(blamed.length); block > 0; block /= 2) {
            for (int to = blamed.length;
                    to > 0 && lane.settings().deadline().remaining() > untilSecondsLeft;
                    to -= block) {
                int[] rest = IntStream.concat(
                                Arrays.stream(blamed, 0, Math.max(0, to - block)),
                                Arrays.stream(blamed, to, blamed.length))
                        .toArray();
                if (rest.length > 0
                        && sweep(limits, rest, proof.backward(), Integer.MAX_VALUE, cap)
                                .provesNone()) {
                    blamed = rest;
                }
            }
        }
        return new Certificate.Sweep(blamed, proof.backward(), 0, ProblemData.UNLIMITED);
    }

    private Sweep.Outcome sweep(CutoffLimits limits, int[] customers, boolean backward, int width, long cap) {
        DueOrder dueOrder = new DueOrder(legTable, limits, customers, backward);
        return new Sweep<Sweep.Timed>(dueOrder, lane).run(new Sweep.Timed(dueOrder.open[0]), width, cap);
    }

    private boolean suggest(int[] route, boolean backward) {
        if (route.length > 0) {
            lane.suggest(Plan.of(IntStream.range(0, route.length)
                    .map(at -> route[backward ? route.length - 1 - at : at])
                    .toArray()));
        }
        return route.length > 0;
    }

    private static int[] byWindow(CutoffLimits limits, int[] customers) {
        return Arrays.stream(customers)
                .boxed()
                .sorted(Comparator.comparingLong(stop -> limits.open()[stop] + limits.due()[stop]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
