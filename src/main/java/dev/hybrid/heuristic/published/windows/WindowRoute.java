package dev.hybrid.heuristic.published.windows;

import dev.hybrid.heuristic.route.ProblemData;
import dev.hybrid.heuristic.route.RouteEvaluation;
import dev.hybrid.heuristic.route.SlackSegment;
import dev.hybrid.problem.Objective;
import java.util.Arrays;

/** One vehicle's stops from the depot to the end, with a summary of each start and each ending. */
final class WindowRoute {
    final ProblemData terrain;
    final SlackSegment[] alone;
    final SlackSegment[] heads;
    final SlackSegment[] tails;
    final int[] stops;

    /** The index of the end. */
    int last;

    private final Objective objective;
    private final RouteEvaluation rehearsal;
    private final SlackSegment whole = new SlackSegment();

    WindowRoute(ProblemData terrain) {
        this.terrain = terrain;
        objective = terrain.problem.objective();
        rehearsal = new RouteEvaluation(terrain);
        alone = new SlackSegment[terrain.end + 1];
        heads = new SlackSegment[terrain.end + 1];
        tails = new SlackSegment[terrain.end + 1];
        stops = new int[terrain.end + 1];
        Arrays.setAll(alone, stop -> new SlackSegment(terrain.problem, stop));
        Arrays.setAll(heads, at -> at == 0 ? alone[0] : new SlackSegment());
        Arrays.setAll(tails, at -> new SlackSegment());
    }

    void load(int[] customers) {
        last = customers.length + 1;
        System.arraycopy(customers, 0, stops, 1, customers.length);
        stops[last] = terrain.end;
        refresh();
    }

    int[] customers() {
        return Arrays.copyOfRange(stops, 1, last);
    }

    void insert(int after, int stop) {
        System.arraycopy(stops, after + 1, stops, after + 2, last++ - after);
        stops[after + 1] = stop;
        refresh();
    }

    /** Moves the {@code length} stops from an index on so that they come after the one now at {@code after}. */
    void relocate(int from, int length, int after) {
        if (after < from) {
            rotate(after + 1, from, from + length);
        } else {
            rotate(from, from + length, after + 1);
        }
        refresh();
    }

    void reverse(int from, int to) {
        flip(from, to + 1);
        refresh();
    }

    /** The time warp, with the lateness under the worst delays. */
    long warp() {
        return whole.segment.warp;
    }

    long cost() {
        return whole.cost(objective);
    }

    /** The objective plus this price on each tick of time warp. */
    double score(SlackSegment route, double price) {
        return (double) route.cost(objective) + (route.segment.warp == 0 ? 0 : price * (double) route.segment.warp);
    }

    double score(double price) {
        return score(whole, price);
    }

    /** Whether a move's price from the summaries is only a lower bound, as it is with delays. */
    boolean isRobust() {
        return rehearsal.isNeeded();
    }

    /** The summary of the whole route that this piece completes, between the stops at two indices. */
    SlackSegment around(SlackSegment into, int before, int first, SlackSegment piece, int lastStop, int after) {
        into.join(heads[before], terrain.leg(stops[before], first), piece);
        return into.join(into, terrain.leg(lastStop, stops[after]), tail(after));
    }

    SlackSegment tail(int at) {
        return at == last ? alone[terrain.end] : tails[at];
    }

    private void refresh() {
        for (int at = 1; at < last; at++) {
            heads[at].join(heads[at - 1], terrain.leg(stops[at - 1], stops[at]), alone[stops[at]]);
            int back = last - at;
            tails[back].join(alone[stops[back]], terrain.leg(stops[back], stops[back + 1]), tail(back + 1));
        }
        whole.join(heads[0], terrain.leg(0, stops[1]), tail(1));
        if (rehearsal.isNeeded()) {
            rehearsal.correct(whole.segment, stops, last);
        }
    }

    private void rotate(int from, int middle, int to) {
        flip(from, middle);
        flip(middle, to);
        flip(from, to);
    }

    private void flip(int from, int to) {
        for (int left = from, right = to - 1; left < right; left++, right--) {
            int stop = stops[left];
            stops[left] = stops[right];
            stops[right] = stop;
        }
    }
}
