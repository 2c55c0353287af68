package dev.hybrid.verify.paths;

import static dev.hybrid.verify.core.InvalidCertificate.require;

import dev.hybrid.model.ProblemData;
import dev.hybrid.verify.core.GraphCheck;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.ParetoLabels;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The graph for latency. A route is at (level, stop) when the steps of the customers still to serve sum to the level.
 */
final class LevelExpandedGraph implements GraphCheck.Graph {
    private static final int MAX_PLACES = 1 << 25;

    private final int stops;
    private final int[] step;
    private final int top;
    private final long scale;
    private final long largestPrice;
    private final long[][] leg;

    /** The least weight that can wait at each level, the end's included; NONE if no set of customers has the level. */
    private final long[] waiting;

    LevelExpandedGraph(ProblemData problem, int[] steps, long scale, ReplayLimits limits)
            throws InvalidCertificate, UnfinishedReplay {
        stops = problem.end();
        step = steps;
        this.scale = scale;
        require(step.length == stops && scale >= 1, "its steps or its scale do not fit the instance");
        require(Arrays.stream(step, 1, stops).allMatch(size -> size >= 1), "a step is not positive");
        long levels = Arrays.stream(step, 1, stops).asLongStream().sum();
        require(levels < MAX_PLACES / stops, "it has too many levels");
        top = (int) levels;
        leg = new long[stops][stops + 1];
        waiting = new long[top + 1];
        Arrays.fill(waiting, ParetoLabels.NONE);
        waiting[0] = problem.weight(stops);
        for (int stop = 0; stop < stops; stop++) {
            limits.check();
            for (int to = 1; to <= stops; to++) {
                leg[stop][to] = problem.leg(stop, to);
            }
            for (int level = top; stop > 0 && level >= step[stop]; level--) {
                waiting[level] = Math.min(waiting[level], waiting[level - step[stop]] + problem.weight(stop));
            }
        }
        largestPrice = Math.multiplyExact(Math.multiplyExact(waiting[top] + 1, scale), problem.longestLeg());
    }

    int top() {
        return top;
    }

    int step(int customer) {
        return step[customer];
    }

    long leg(int from, int to) {
        return leg[from][to];
    }

    boolean exists(int level) {
        return waiting[level] != ParetoLabels.NONE;
    }

    /** The price of one tick of a leg, at a level that exists. */
    long rate(int level) {
        return waiting[level] * scale;
    }

    int level(int place) {
        return top - place / stops;
    }

    @Override
    public int places() {
        return (top + 1) * stops;
    }

    @Override
    public int stop(int place) {
        return place % stops;
    }

    @Override
    public BitSet heads(int place) {
        BitSet heads = new BitSet();
        int level = level(place);
        for (int to = 1;
                to < stops && (stop(place) == 0) == (level == top) && waiting[level] != ParetoLabels.NONE;
                to++) {
            heads.set(to, to != stop(place) && level >= step[to] && waiting[level - step[to]] != ParetoLabels.NONE);
        }
        return heads;
    }

    @Override
    public int next(int place, int to) {
        return place - stop(place) + step[to] * stops + to;
    }

    @Override
    public long price(int place, int to) {
        return rate(level(place)) * leg[stop(place)][to];
    }

    @Override
    public long exit(int place) {
        return level(place) == 0 && stop(place) != 0 ? price(place, stops) : ParetoLabels.NONE;
    }

    @Override
    public long longestPath() {
        return top + 1L;
    }

    @Override
    public long largestPrice() {
        return largestPrice;
    }
}
