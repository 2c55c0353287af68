package dev.hybrid.verify;

import dev.hybrid.problem.Problem;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The graph for latency. A route is at (level, stop) when the steps of the customers still to serve sum to the level.
 */
final class LevelPlaces implements GraphCheck.Graph {
    private static final int MAX_PLACES = 1 << 25;

    private final int stops;
    private final int[] step;
    private final int top;
    private final long scale;
    private final long largestPrice;
    private final long[][] leg;

    /** The least weight that can wait at each level, the end's included; NONE if no set of customers has the level. */
    private final long[] waiting;

    LevelPlaces(Problem problem, int[] steps, long scale, Effort effort) throws Replay.Invalid, Replay.Unfinished {
        stops = problem.end();
        step = steps;
        this.scale = scale;
        Replay.require(step.length == stops && scale >= 1, "its steps or its scale do not fit the instance");
        Replay.require(Arrays.stream(step, 1, stops).allMatch(size -> size >= 1), "a step is not positive");
        long levels = Arrays.stream(step, 1, stops).asLongStream().sum();
        Replay.require(levels < MAX_PLACES / stops, "it has too many levels");
        top = (int) levels;
        leg = new long[stops][stops + 1];
        waiting = new long[top + 1];
        Arrays.fill(waiting, Front.NONE);
        waiting[0] = problem.weight(stops);
        for (int stop = 0; stop < stops; stop++) {
            effort.check();
            for (int to = 1; to <= stops; to++) {
                leg[stop][to] = problem.leg(stop, to);
            }
            for (int level = top; stop > 0 && level >= step[stop]; level--) {
                waiting[level] = Math.min(waiting[level], waiting[level - step[stop]] + problem.weight(stop));
            }
        }
        largestPrice = Math.multiplyExact(Math.multiplyExact(waiting[top] + 1, scale), problem.longestLeg());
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
        for (int to = 1; to < stops && (stop(place) == 0) == (level == top) && waiting[level] != Front.NONE; to++) {
            heads.set(to, to != stop(place) && level >= step[to] && waiting[level - step[to]] != Front.NONE);
        }
        return heads;
    }

    @Override
    public int next(int place, int to) {
        return place - stop(place) + step[to] * stops + to;
    }

    @Override
    public long price(int place, int to) {
        return waiting[level(place)] * scale * leg[stop(place)][to];
    }

    @Override
    public long exit(int place) {
        return level(place) == 0 && stop(place) != 0 ? price(place, stops) : Front.NONE;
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
