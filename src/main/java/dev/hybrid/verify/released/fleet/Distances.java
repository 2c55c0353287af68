package dev.hybrid.verify.released.fleet;

import dev.hybrid.model.ProblemData;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;

/** The least travel from the vehicles' starts to each customer and from there to their ends, by way of any others. */
final class Distances {
    /** Past this many legs to look at, all starts count as one, and so do all ends. */
    private static final double MAX_WORK = 2e7;

    private final ProblemData problem;
    private final Map<Integer, long[]> out;
    private final Map<Integer, long[]> back;

    Distances(ProblemData problem, ReplayLimits limits) throws UnfinishedReplay {
        this.problem = problem;
        out = measure(ReleasedType::start, true, limits);
        back = measure(ReleasedType::end, false, limits);
    }

    long[] out(ReleasedType type) {
        return Objects.requireNonNull(out.get(type.start()));
    }

    long[] back(ReleasedType type) {
        return Objects.requireNonNull(back.get(type.end()));
    }

    private Map<Integer, long[]> measure(ToIntFunction<ReleasedType> place, boolean outward, ReplayLimits limits)
            throws UnfinishedReplay {
        int[] places =
                ReleasedType.all(problem).stream().mapToInt(place).distinct().toArray();
        boolean apart = (double) places.length * problem.end() * problem.end() <= MAX_WORK;
        long[] common = apart ? null : dijkstra(places, outward, limits);
        Map<Integer, long[]> measured = new HashMap<>();
        for (int one : places) {
            measured.put(one, common == null ? dijkstra(new int[] {one}, outward, limits) : common);
        }
        return measured;
    }

    private long[] dijkstra(int[] places, boolean outward, ReplayLimits limits) throws UnfinishedReplay {
        long[] least = new long[problem.end()];
        Arrays.fill(least, ProblemData.UNLIMITED);
        boolean[] done = new boolean[problem.end()];
        int next = 0;
        for (int place : places) {
            limits.check();
            next = relax(place, 0, outward, least, done);
        }
        while (next > 0) {
            limits.check();
            done[next] = true;
            next = relax(next, least[next], outward, least, done);
        }
        return least;
    }

    /** Returns the nearest customer that is not done, or 0. */
    private int relax(int via, long sofar, boolean outward, long[] least, boolean[] done) {
        int nearest = 0;
        for (int stop = 1; stop < least.length; stop++) {
            if (!done[stop]) {
                long travel = outward ? problem.travel(via, stop) : problem.travel(stop, via);
                least[stop] = Math.min(least[stop], sofar + travel);
                nearest = least[stop] < least[nearest] ? stop : nearest;
            }
        }
        return nearest;
    }
}
