package dev.hybrid.exact.pricing;

import dev.hybrid.model.ProblemData;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rest of a real route from the start of service at a stop, with its windows and the legs of its breaks chosen. The
 * stop's own window and load come with the leg before it. A vehicle may start there at any time t up to {@code latest}.
 * It then ends at max(ready, t + span), at the cost base + slope * t, plus that of the hinges.
 */
final class RouteSuffix {
    private static final long[] NONE = {};

    int stop;

    @Nullable
    RouteSuffix next;
    /** Another suffix with the same customers and stop. */
    @Nullable
    RouteSuffix rival;

    long latest = ProblemData.UNLIMITED;
    long ready;
    long span;
    long base;
    long slope;
    /** Pairs of a knee and a slope, which adds for each tick by which t is past the knee. Every knee is past 0. */
    long[] hinges = NONE;
    /** Pairs of a latest t without delays, and the most delay on the legs up to that closing time. */
    long[] risks = NONE;
    /** The breaks that it does not hold, and those of them that may still be put before it. */
    int owed;

    int takeable;
    /** What the master's rows add to its reduced cost. */
    long rows;
    /** Its use of the tracked resources, packed. */
    long use;

    long length;
    long travel;
    long distance;
    /** The latest release among the customers after the stop, up to the next reload. */
    long release;
    /**
     * For each dimension, on the leg out of the stop: the deliveries for this trip, the shipments on board, and the
     * most that the trip may have picked up so far.
     */
    long[] loads = NONE;

    RouteSuffix copy() {
        RouteSuffix copy = new RouteSuffix();
        copy.latest = latest;
        copy.ready = ready;
        copy.span = span;
        copy.base = base;
        copy.slope = slope;
        copy.hinges = hinges;
        copy.risks = risks;
        return copy;
    }

    /** Moves its beginning back by this much time. */
    void shift(long time) {
        latest -= time;
        span += time;
        base += slope * time;
        long[] before = hinges;
        hinges = NONE;
        for (int at = 0; at < before.length; at += 2) {
            charge(before[at + 1], before[at] - time);
        }
        risks = risks.length == 0 ? risks : risks.clone();
        for (int at = 0; at < risks.length; at += 2) {
            risks[at] -= time;
        }
    }

    /** Adds a price for each tick by which it begins after this time. */
    void charge(long price, long after) {
        if (after <= 0) {
            base -= price * after;
            slope += price;
        } else if (price > 0 && after < latest) {
            hinges = with(hinges, after, price);
        }
    }

    /** Moves its beginning back to before a wait until this time, and says whether it can begin that late. */
    boolean await(long time) {
        ready = Math.max(ready, time + span);
        if (time > 0 && (slope > 0 || hinges.length > 0)) {
            long[] before = hinges;
            long price = slopeAt(time);
            base = cost(time);
            slope = 0;
            hinges = NONE;
            for (int at = 0; at < before.length; at += 2) {
                charge(before[at] > time ? before[at + 1] : 0, before[at]);
            }
            charge(price, time);
        }
        return time <= latest;
    }

    /** It must begin by this time even under the worst delays. */
    void guard(long close) {
        risks = close < ProblemData.UNLIMITED && !hasRisk(close, 0) ? with(risks, close, 0) : risks;
    }

    /** The leg that it now begins with may be this late. Once delays use up the budget, earlier legs add nothing. */
    void delay(long delay, long budget) {
        long[] before = risks;
        risks = NONE;
        for (int at = 0; at < before.length; at += 2) {
            long sum = before[at + 1] + delay;
            latest = Math.min(latest, before[at] - Math.min(budget, sum));
            risks = sum < budget ? with(risks, before[at], sum) : risks;
        }
    }

    boolean hasRisk(long by, long delay) {
        for (int at = 0; at < risks.length; at += 2) {
            if (risks[at] <= by && risks[at + 1] >= delay) {
                return true;
            }
        }
        return false;
    }

    /** The cost without that of the duration, at a time up to the latest. */
    long cost(long time) {
        long cost = base + slope * time;
        for (int at = 0; at < hinges.length; at += 2) {
            cost += hinges[at + 1] * Math.max(0, time - hinges[at]);
        }
        return cost;
    }

    long slopeAt(long time) {
        long sum = slope;
        for (int at = 0; at < hinges.length; at += 2) {
            sum += hinges[at] <= time ? hinges[at + 1] : 0;
        }
        return sum;
    }

    /** The time from its beginning to its end, if it begins then. */
    long duration(long time) {
        return Math.max(span, ready - time);
    }

    /** The stops after this one, without the end. */
    int[] laterStops() {
        IntStream.Builder stops = IntStream.builder();
        for (RouteSuffix rest = next; rest != null && rest.next != null; rest = rest.next) {
            stops.add(rest.stop);
        }
        return stops.build().toArray();
    }

    private static long[] with(long[] pairs, long first, long second) {
        long[] more = Arrays.copyOf(pairs, pairs.length + 2);
        more[pairs.length] = first;
        more[pairs.length + 1] = second;
        return more;
    }
}
