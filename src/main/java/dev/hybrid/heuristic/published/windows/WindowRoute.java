package dev.hybrid.heuristic.published.windows;

import dev.hybrid.heuristic.route.Itinerary;
import dev.hybrid.heuristic.route.RouteEvaluation;
import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.heuristic.route.Segment;
import dev.hybrid.heuristic.route.SlackSegment;
import dev.hybrid.model.Criterion;
import dev.hybrid.model.Feature;
import dev.hybrid.model.VehicleType;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One vehicle's stops from the depot to the end, with a summary of each start and each ending. A summary is brought up
 * to date when it is asked for, so a run of moves in one part of the route does not pay for the rest.
 */
final class WindowRoute implements Itinerary {
    /** The price at which no time warp is allowed. */
    static final double HARD = Double.POSITIVE_INFINITY;

    final SearchData data;
    final Criterion objective;
    final SlackSegment[] alone;
    final int[] stops;

    /** The index of the end. */
    int last;

    private final boolean robust;
    private final RouteEvaluation delays;
    private final SlackSegment whole = new SlackSegment();
    private final SlackSegment[] heads;

    /** By their distance from the end, which an insertion before them does not change. */
    private final SlackSegment[] tails;

    private int freshHeads;
    private int freshTails;

    WindowRoute(SearchData data) {
        this.data = data;
        objective = data.problem.objective();
        robust = data.problem.has(Feature.WINDOWS) && data.problem.delayBudget() > 0;
        delays = new RouteEvaluation(
                data,
                IntStream.range(0, data.problem.places())
                        .mapToLong(data.problem::close)
                        .toArray());
        alone = new SlackSegment[data.end + 1];
        heads = new SlackSegment[data.end + 1];
        tails = new SlackSegment[data.end + 1];
        stops = new int[data.end + 1];
        Arrays.setAll(alone, stop -> new SlackSegment(data.problem, stop));
        Arrays.setAll(heads, at -> at == 0 ? alone[0] : new SlackSegment());
        Arrays.setAll(tails, back -> back == 0 ? alone[data.end] : new SlackSegment());
    }

    void load(int[] customers) {
        last = customers.length + 1;
        System.arraycopy(customers, 0, stops, 1, customers.length);
        stops[last] = data.end;
        changed(1, last);
    }

    @Override
    public VehicleType type() {
        return data.problem.types().get(0);
    }

    @Override
    public int last() {
        return last;
    }

    @Override
    public int stop(int at) {
        return stops[at];
    }

    @Override
    public long leg(int at) {
        return data.leg(stops[at], stops[at + 1]);
    }

    int[] customers() {
        return Arrays.copyOfRange(stops, 1, last);
    }

    void insert(int after, int stop) {
        System.arraycopy(stops, after + 1, stops, after + 2, last++ - after);
        stops[after + 1] = stop;
        changed(after + 1, after + 2);
    }

    void remove(int at) {
        System.arraycopy(stops, at + 1, stops, at, last-- - at);
        changed(at, at);
    }

    /** Moves the {@code length} stops from an index on so that they come after the one now at {@code after}. */
    void relocate(int from, int length, int after) {
        if (after < from) {
            rotate(after + 1, from, from + length);
        } else {
            rotate(from, from + length, after + 1);
        }
    }

    void reverse(int from, int to) {
        flip(from, to + 1);
        changed(from, to + 1);
    }

    /** Whether it keeps every window, under the worst delays too. */
    boolean isFeasible() {
        return whole.segment.warp == 0;
    }

    /** The generalised objective of section 4.1: the objective plus this price on each tick of time warp. */
    double score(SlackSegment route, double price) {
        return (double) route.cost(objective) + (route.segment.warp == 0 ? 0 : price * (double) route.segment.warp);
    }

    double score(double price) {
        return score(whole, price);
    }

    /** Whether a score from the summaries is only a lower bound, as it is with delays. */
    boolean isRobust() {
        return robust;
    }

    /** Whether the vehicle comes to the stop at this index after it closes, on nominal times. */
    boolean isLate(int at) {
        return head(at).segment.warp > head(at - 1).segment.warp;
    }

    /** Whether a feasible route waits at this index. For the least duration it leaves as late as it can. */
    boolean waits(int at) {
        Segment before = head(at - 1).segment;
        long departure = objective == Criterion.DURATION ? whole.segment.due : 0;
        long arrival = Math.max(before.ready, departure + before.span) + data.leg(stops[at - 1], stops[at]);
        return arrival < alone[stops[at]].segment.ready;
    }

    /** The summary from the depot to this index. */
    SlackSegment head(int at) {
        for (; freshHeads < at; freshHeads++) {
            int next = stops[freshHeads + 1];
            heads[freshHeads + 1].join(heads[freshHeads], data.leg(stops[freshHeads], next), alone[next]);
        }
        return heads[at];
    }

    /** The summary from this index to the end. */
    SlackSegment tail(int at) {
        for (; freshTails < last - at; freshTails++) {
            int stop = stops[last - freshTails - 1];
            tails[freshTails + 1].join(alone[stop], data.leg(stop, stops[last - freshTails]), tails[freshTails]);
        }
        return tails[last - at];
    }

    /** Takes note that only the stops before {@code from}, and those from {@code to} on, are as they were. */
    private void changed(int from, int to) {
        freshHeads = Math.min(freshHeads, from - 1);
        freshTails = Math.min(freshTails, last - to);
        whole.join(head(from - 1), data.leg(stops[from - 1], stops[from]), tail(from));
        if (robust) {
            delays.time(this, whole.segment);
        }
    }

    private void rotate(int from, int middle, int to) {
        flip(from, middle);
        flip(middle, to);
        flip(from, to);
        changed(from, to);
    }

    private void flip(int from, int to) {
        for (int left = from, right = to - 1; left < right; left++, right--) {
            int stop = stops[left];
            stops[left] = stops[right];
            stops[right] = stop;
        }
    }
}
