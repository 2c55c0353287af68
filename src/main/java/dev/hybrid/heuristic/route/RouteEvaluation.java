package dev.hybrid.heuristic.route;

import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;

/** Drives a whole route, for the two things that no summary of fixed size holds: latency with waits, and delays. */
public final class RouteEvaluation {
    private final SearchData data;
    private final ProblemData problem;
    private final boolean needed;
    private final long[] start;
    private final long[] length;
    private final long[] delays;

    public RouteEvaluation(SearchData data) {
        this.data = data;
        problem = data.problem;
        needed = problem.has(Feature.WINDOWS)
                && (problem.objective().weighsTime() || problem.network().delayBudget() > 0);
        start = new long[data.end + 1];
        length = new long[data.end + 1];
        delays = new long[data.end + 1];
    }

    /** Whether a route's summary is wrong until it has been {@link #correct}ed. */
    public boolean isNeeded() {
        return needed;
    }

    /**
     * Puts the true latency into a route's summary, adds the lateness under the worst delays to its warp, and lowers
     * its latest departure to what those delays allow.
     *
     * @param stops from the depot at index 0 to the end at index {@code last}
     */
    public void correct(Segment whole, int[] stops, int last) {
        long latency = 0;
        long peak = 0;
        for (int at = 1; at <= last; at++) {
            int stop = stops[at];
            long leg = data.leg(stops[at - 1], stop);
            long close = problem.close(stop);
            long arrival = Math.min(close, start[at - 1] + leg);
            start[at] = Math.max(arrival, problem.open(stop));
            latency += problem.weight(stop) * start[at];
            if (problem.network().delayBudget() > 0) {
                long delay = problem.network().delay(stops[at - 1], stop);
                length[at] = length[at - 1] + leg;
                delays[at] = delays[at - 1] + delay;
                peak += leg + delay;
                // No case is later than the whole budget, nor than every leg at its worst.
                if (Math.min(peak, arrival + problem.network().delayBudget()) > close) {
                    whole.warp += Math.max(0, worstArrival(at) - close);
                }
                peak = Math.max(peak, problem.open(stop));
                whole.due = Math.max(
                        0,
                        Math.min(
                                whole.due,
                                close - length[at] - Math.min(problem.network().delayBudget(), delays[at])));
            }
        }
        whole.latency = latency;
    }

    private long worstArrival(int at) {
        long worst = 0;
        for (int from = at - 1; from >= 0; from--) {
            long delay = delays[at] - delays[from];
            worst = Math.max(
                    worst,
                    start[from]
                            + length[at]
                            - length[from]
                            + Math.min(problem.network().delayBudget(), delay));
            if (delay >= problem.network().delayBudget()) {
                break;
            }
        }
        return worst;
    }
}
