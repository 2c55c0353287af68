package dev.hybrid.verify.pricing;

import dev.hybrid.model.ProblemData;
import java.util.Arrays;

/**
 * The rest of a real route in time, from some point to its end, with its windows and the legs of its breaks chosen. A
 * vehicle may pass the point at any time t up to {@code latest}. It then ends at max(ready, t + span), at a cost that
 * is convex in t. The methods move the point back towards the start.
 */
final class SuffixTimes {
    private static final long IMPOSSIBLE = -ProblemData.UNLIMITED;

    long latest = ProblemData.UNLIMITED;
    long ready;
    long span;
    private long base;
    /** Pairs of a knee and a slope: each adds slope * max(0, t + span - knee) to the base. */
    private long[] hinges = {};
    /** Pairs of a closing time, plus the span from there, and the most delay on the way to it. */
    private long[] risks = {};

    SuffixTimes copy() {
        SuffixTimes copy = new SuffixTimes();
        copy.latest = latest;
        copy.ready = ready;
        copy.span = span;
        copy.base = base;
        copy.hinges = hinges;
        copy.risks = risks;
        return copy;
    }

    void add(long cost) {
        base = Math.addExact(base, cost);
    }

    void shift(long time) {
        latest -= time;
        span += time;
    }

    void cap(long time) {
        latest = Math.min(latest, time);
    }

    /** Moves the point back to before a wait until this time. */
    void await(long time) {
        latest = time > latest ? IMPOSSIBLE : latest;
        ready = Math.max(ready, time + span);
        base = cost(time);
        long slope = slope(time);
        long[] before = hinges;
        hinges = before.length == 0 ? before : new long[0];
        for (int at = 0; at < before.length; at += 2) {
            hinges = before[at] > time + span ? with(hinges, before[at], before[at + 1]) : hinges;
        }
        charge(slope, time);
    }

    /** Adds a cost for each tick by which the point is passed after this time. */
    void charge(long slope, long time) {
        hinges = slope == 0 ? hinges : with(hinges, time + span, slope);
    }

    /** The point must be reached by this time even under the worst delays. */
    void guard(long close) {
        risks = close < ProblemData.UNLIMITED && !hasRisk(close, 0) ? with(risks, close + span, 0) : risks;
    }

    /** The delays may all be spent from this point on. Once they use up the budget, earlier legs add nothing. */
    void delay(long delay, long budget) {
        long[] before = risks;
        risks = before.length == 0 ? before : new long[0];
        for (int at = 0; at < before.length; at += 2) {
            long sum = before[at + 1] + delay;
            cap(before[at] - span - Math.min(budget, sum));
            risks = sum < budget ? with(risks, before[at], sum) : risks;
        }
    }

    /** The cost without that of the duration. */
    long cost(long time) {
        long cost = base;
        for (int at = 0; at < hinges.length; at += 2) {
            cost = Math.addExact(cost, Math.multiplyExact(hinges[at + 1], Math.max(0, time + span - hinges[at])));
        }
        return cost;
    }

    /** What the next tick after this time costs. */
    long slope(long time) {
        long slope = 0;
        for (int at = 0; at < hinges.length; at += 2) {
            slope += hinges[at] <= time + span ? hinges[at + 1] : 0;
        }
        return slope;
    }

    long shortestDuration() {
        return Math.max(span, ready - latest);
    }

    /** For a whole route: its least cost over the departures from {@code first} to the latest. */
    long leastCost(long first, long durationPrice) {
        // A later departure gains only until nobody waits, and the sum is convex, so it is least at a knee or an end.
        long last = Math.max(first, Math.min(latest, ready - span));
        long least = Math.min(total(first, durationPrice), total(last, durationPrice));
        for (int at = 0; at < hinges.length; at += 2) {
            least = Math.min(least, total(Math.max(first, Math.min(last, hinges[at] - span)), durationPrice));
        }
        return least;
    }

    private long total(long departure, long durationPrice) {
        return Math.addExact(cost(departure), Math.multiplyExact(durationPrice, Math.max(span, ready - departure)));
    }

    /**
     * By how much this one is cheaper at any time from {@code first} to {@code last} at which the other may pass.
     * Negative if it is worse in any way.
     */
    long lead(SuffixTimes other, long first, long last, boolean endCounts) {
        long until = Math.min(other.latest, last);
        if (latest < until || (endCounts && (span > other.span || ready > Math.max(other.ready, first + other.span)))) {
            return -1;
        }
        for (int at = 0; at < risks.length; at += 2) {
            if (!other.hasRisk(risks[at] - span, risks[at + 1])) {
                return -1;
            }
        }
        // The difference is concave between the other's knees, so it is least at one of them, or at an end.
        long lead = Math.min(other.cost(first) - cost(first), other.cost(until) - cost(until));
        for (int at = 0; at < other.hinges.length; at += 2) {
            long knee = Math.max(first, Math.min(until, other.hinges[at] - other.span));
            lead = Math.min(lead, other.cost(knee) - cost(knee));
        }
        return lead;
    }

    private boolean hasRisk(long by, long delay) {
        for (int at = 0; at < risks.length; at += 2) {
            if (risks[at] - span <= by && risks[at + 1] >= delay) {
                return true;
            }
        }
        return false;
    }

    private static long[] with(long[] pairs, long first, long second) {
        long[] more = Arrays.copyOf(pairs, pairs.length + 2);
        more[pairs.length] = first;
        more[pairs.length + 1] = second;
        return more;
    }
}
