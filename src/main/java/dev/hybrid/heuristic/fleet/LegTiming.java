package dev.hybrid.heuristic.fleet;

import dev.hybrid.heuristic.route.Itinerary;
import dev.hybrid.heuristic.route.Segment;
import dev.hybrid.heuristic.route.VehicleLegs;
import dev.hybrid.heuristic.route.Windows;
import dev.hybrid.model.BreakRule;
import dev.hybrid.model.ProblemData;
import dev.hybrid.model.VehicleType;

/**
 * Carries one vehicle's times across a leg, forwards or backwards, for each number of breaks that it may have taken.
 *
 * <p>A row belongs to a stop. For each such number it holds two values: a time at which the vehicle leaves the stop,
 * and the time warp that goes with it. Forwards the time is the earliest, and the warp is that so far. Backwards it is
 * the latest, with the warp still to come. Less warp is preferred to a better time, so a warp of 0 is exact.
 */
final class LegTiming {
    /** The warp of a number of breaks that cannot be. */
    private static final long NEVER = ProblemData.UNLIMITED;

    /** The length of a row. */
    final int width;

    private final ProblemData problem;
    private final VehicleType type;
    private final VehicleLegs legs;
    private final BreakRule[] breaks;
    private final long[] due;
    private final Segment end;

    LegTiming(ProblemData problem, VehicleType type, VehicleLegs legs, long[] due, Segment end) {
        this.problem = problem;
        this.type = type;
        this.legs = legs;
        this.due = due;
        this.end = end;
        breaks = type.breaks().toArray(BreakRule[]::new);
        width = 2 * (breaks.length + 1);
    }

    /** The forward row of the start. A break counts as taken if the vehicle waits until it has lapsed. */
    void depart(long release, long[] row) {
        long time = Math.max(type.shift().open(), release);
        for (int taken = 0; taken <= breaks.length; taken++) {
            row[2 * taken] = time < NEVER ? time : 0;
            row[2 * taken + 1] = time < NEVER ? 0 : NEVER;
            time = taken < breaks.length ? Math.max(time, breaks[taken].lapse()) : time;
        }
    }

    /** The backward row of the end. A route that leaves breaks out must end early enough to be spared them. */
    void finish(long[] row) {
        long time = end.due;
        for (int taken = breaks.length; taken >= 0; taken--) {
            row[2 * taken] = time;
            row[2 * taken + 1] = time < 0 && taken < breaks.length ? NEVER : 0;
            time = taken > 0 ? Math.min(time, breaks[taken - 1].sparedBy()) : time;
        }
    }

    /** The least warp of a route whose two parts meet at the stop of these rows. */
    long meet(long[] forward, long[] backward) {
        long least = NEVER;
        for (int at = 0; at < width; at += 2) {
            least = Math.min(least, forward[at + 1] + backward[at + 1] + Math.max(0, forward[at] - backward[at]));
        }
        return least;
    }

    /**
     * A quick lower bound on the warp of a route that has one more stop between those of these rows. It counts the
     * breaks between them by their length alone.
     *
     * @param before the time from leaving the first stop until the new one's service, and {@code after} from then
     *     until leaving the last
     */
    long leastWarp(long[] forward, long before, Segment stop, long after, long[] backward) {
        long least = NEVER;
        for (int first = 0; first < width; first += 2) {
            long start = forward[first] + before;
            long late = Math.max(0, start - stop.due);
            for (int last = first; last < width && forward[first + 1] < least; last += 2) {
                long warp = Math.max(late, Math.max(start, Math.min(stop.ready, stop.due)) + after - backward[last]);
                least = Math.min(least, forward[first + 1] + backward[last + 1] + warp);
                start += last + 2 < width ? breaks[last / 2].length() : 0;
            }
        }
        return least;
    }

    /**
     * Fills the row of the stop {@code to} from that of {@code from}.
     *
     * @param release at a reload, when the goods are ready
     * @param leg the index on the route whose load is aboard
     */
    void forward(long[] row, long[] next, int from, int to, long travel, long release, Itinerary route, int leg) {
        boolean ends = to == type.end();
        long latest = ends ? end.due : due[to];
        for (int at = 0; at < width; at += 2) {
            long arrival = row[at] + travel;
            next[at] = Math.min(arrival, latest);
            next[at + 1] = Math.min(NEVER, row[at + 1] + arrival - next[at]);
        }
        for (int first = 0; first < breaks.length; first++) {
            long clock = row[2 * first];
            long arrival = clock + travel;
            long warp = row[2 * first + 1];
            for (int index = first; index < breaks.length && warp < NEVER && fits(index, ends); index++) {
                BreakRule rule = breaks[index];
                long late = Math.max(0, clock - rule.close());
                warp += late + (route.isTooLoaded(leg, rule) ? 1 + rule.length() : 0);
                clock = Windows.notBefore(rule.windows(), clock - late) + rule.length();
                arrival = Math.max(arrival - late + rule.length(), clock);
                long time = Math.min(arrival, latest);
                int at = 2 * index + 2;
                if (warp + arrival - time < next[at + 1]
                        || (warp + arrival - time == next[at + 1] && time < next[at])) {
                    next[at] = time;
                    next[at + 1] = warp + arrival - time;
                }
            }
        }
        if (!ends) {
            serve(next, to, legs.setup(from, to) + legs.service(to), release);
        }
    }

    private void serve(long[] row, int stop, long work, long release) {
        long[] windows = problem.windows(stop);
        long ready = Math.min(release, windows[windows.length - 1]);
        for (int at = 0; at < width; at += 2) {
            row[at] = Windows.notBefore(windows, Math.max(row[at], ready)) + work;
            row[at + 1] += release - ready;
        }
    }

    /** Fills the row of the stop {@code from} from that of {@code to}; the rest is as in {@link #forward}. */
    void backward(long[] row, long[] before, int from, int to, long travel, long release, Itinerary route, int leg) {
        boolean ends = to == type.end();
        long[] windows = problem.windows(to);
        long ready = Math.min(release, windows[windows.length - 1]);
        long earliest = Windows.notBefore(windows, ready);
        long work = legs.setup(from, to) + legs.service(to);
        for (int taken = 0; taken <= breaks.length; taken++) {
            long arrival = row[2 * taken];
            long warp = row[2 * taken + 1];
            if (!ends) {
                long begin = arrival - work;
                warp = Math.min(NEVER, warp + Math.max(0, earliest - begin) + release - ready);
                arrival = Math.min(due[to], Windows.notAfter(windows, Math.max(earliest, begin)));
            }
            long setOut = arrival - travel;
            before[2 * taken] = setOut;
            before[2 * taken + 1] = warp;
            long clock = arrival;
            for (int index = taken - 1; index >= 0 && warp < NEVER && fits(index, ends); index--) {
                BreakRule rule = breaks[index];
                long late = Math.max(0, rule.open() + rule.length() - clock);
                warp += late + (route.isTooLoaded(leg, rule) ? 1 + rule.length() : 0);
                clock = Math.min(rule.close(), Windows.notAfter(rule.windows(), clock + late - rule.length()));
                setOut = Math.min(setOut + late - rule.length(), clock);
                if (warp < before[2 * index + 1] || (warp == before[2 * index + 1] && setOut > before[2 * index])) {
                    before[2 * index] = setOut;
                    before[2 * index + 1] = warp;
                }
            }
        }
    }

    /** A route that does not return has no last leg, but for a break that it cannot be spared. */
    private boolean fits(int index, boolean ends) {
        return !ends || type.returns() || breaks[index].isCompulsory();
    }
}
