package dev.hybrid.verify.core;

import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Part;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The quickest ways to and from each customer, through any others. */
public final class QuickestPaths {
    private final ProblemData problem;
    private final long[] arrival;
    private final long[] out;
    private final long[] back;

    public QuickestPaths(ProblemData problem, ReplayLimits limits) throws UnfinishedReplay {
        this.problem = problem;
        arrival = dijkstra(problem, true, true, limits);
        out = fromDepot(problem, limits);
        back = dijkstra(problem, false, false, limits);
    }

    /** {@link #out} for each customer. */
    public static long[] fromDepot(ProblemData problem, ReplayLimits limits) throws UnfinishedReplay {
        return dijkstra(problem, true, false, limits);
    }

    /** No route arrives at this customer sooner. */
    public long arrival(int stop) {
        return arrival[stop];
    }

    /** No route has this customer's start of service sooner. */
    public long start(int stop) {
        return Math.max(arrival[stop], problem.open(stop));
    }

    /** No route gets to this customer with less length. */
    public long out(int stop) {
        return out[stop];
    }

    /** No route needs less from this customer to its end. */
    public long back(int stop) {
        return back[stop];
    }

    /** The limit that keeps this customer off every route, or null. */
    public @Nullable Part obstacle(int stop) {
        if (problem.demand(stop) > problem.capacity()) {
            return Part.CAPACITY;
        }
        if (out[stop] + back[stop] > problem.maxLength()) {
            return Part.LENGTH;
        }
        return arrival[stop] > problem.close(stop) || start(stop) + back[stop] > problem.close(problem.end())
                ? Part.WINDOWS
                : null;
    }

    /** Dijkstra's algorithm over the customers, from the depot or to the end, with or without waiting. */
    private static long[] dijkstra(ProblemData problem, boolean forward, boolean waits, ReplayLimits limits)
            throws UnfinishedReplay {
        int end = problem.end();
        long[] key = new long[end];
        long[] leave = new long[end];
        boolean[] done = new boolean[end];
        Arrays.setAll(key, stop -> forward ? problem.leg(0, stop) : problem.leg(stop, end));
        for (int count = 1; count < end; count++) {
            limits.check();
            int next = 0;
            for (int stop = 1; stop < end; stop++) {
                leave[stop] = Math.max(key[stop], waits ? problem.open(stop) : 0);
                next = !done[stop] && (next == 0 || leave[stop] < leave[next]) ? stop : next;
            }
            done[next] = true;
            for (int stop = 1; stop < end; stop++) {
                long leg = forward ? problem.leg(next, stop) : problem.leg(stop, next);
                key[stop] = stop == next ? key[stop] : Math.min(key[stop], leave[next] + leg);
            }
        }
        return key;
    }
}
