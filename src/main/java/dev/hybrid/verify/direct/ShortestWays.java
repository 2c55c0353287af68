package dev.hybrid.verify.direct;

import dev.hybrid.model.ProblemData;
import dev.hybrid.model.Profile;
import dev.hybrid.model.Request;
import dev.hybrid.model.VehicleType;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * The least time, distance or toll of the ways that the vehicles of one profile can take. A way keeps to roads, and may
 * pass any customers and reload places. Where there is no way, the answer is {@link ProblemData#UNLIMITED}.
 */
final class ShortestWays {
    /** A quantity of each leg, never negative. */
    interface Measure {
        long of(int from, int to);
    }

    /** Past this many legs to look at, all starts count as one, and so do all ends; rides are only estimated. */
    private static final double MAX_WORK = 2e7;

    private final ProblemData problem;
    private final Profile profile;
    private final Measure measure;
    private final ReplayLimits limits;
    private final int[] passable;
    private final Map<Integer, long[]> out;
    private final Map<Integer, long[]> back;
    private final long[] entry;

    /** The least way from each shipment's pickup to its delivery, by the pickup; 0 where it was not measured. */
    private final long[] ride;

    /** The types must have one profile. */
    ShortestWays(ProblemData problem, List<VehicleType> types, Measure measure, ReplayLimits limits)
            throws UnfinishedReplay {
        this.problem = problem;
        this.measure = measure;
        this.limits = limits;
        profile = types.get(0).profile();
        IntStream reloads = types.stream().flatMapToInt(type -> Arrays.stream(type.reloads()));
        passable = IntStream.concat(IntStream.range(1, problem.end()), reloads.distinct())
                .toArray();
        int[] starts = places(types, VehicleType::start);
        out = ways(starts, true);
        back = ways(places(types, VehicleType::end), false);
        entry = entries(
                IntStream.concat(Arrays.stream(passable), Arrays.stream(starts)).toArray());
        ride = new long[problem.end()];
        List<Request> shipments =
                problem.requests().stream().filter(Request::isShipment).toList();
        if (isAffordable(shipments.size())) {
            for (Request shipment : shipments) {
                ride[shipment.first()] = dijkstra(new int[] {shipment.first()}, true)[shipment.second()];
            }
        }
    }

    /** The least leg into the customer. */
    long entry(int customer) {
        return entry[customer];
    }

    /** The least ways from the type's start to the request's first stop, from there to any second, and to the end. */
    long[] stretches(VehicleType type, Request request) {
        long[] from = Objects.requireNonNull(out.get(type.start()));
        long[] to = Objects.requireNonNull(back.get(type.end()));
        int first = request.first();
        int second = request.second();
        if (!request.isShipment()) {
            return new long[] {from[first], to[first]};
        }
        // No way to the delivery is shorter than the least, even if it passes the pickup; likewise back.
        long detour = Math.max(from[second] - from[first], to[first] - to[second]);
        return new long[] {from[first], Math.max(Math.max(ride[first], entry[second]), detour), to[second]};
    }

    private static int[] places(List<VehicleType> types, ToIntFunction<VehicleType> place) {
        return types.stream().mapToInt(place).distinct().toArray();
    }

    private boolean isAffordable(int searches) {
        return (double) searches * problem.end() * problem.end() <= MAX_WORK;
    }

    private Map<Integer, long[]> ways(int[] places, boolean outward) throws UnfinishedReplay {
        long[] common = isAffordable(places.length) ? null : dijkstra(places, outward);
        Map<Integer, long[]> ways = new HashMap<>();
        for (int place : places) {
            ways.put(place, common == null ? dijkstra(new int[] {place}, outward) : common);
        }
        return ways;
    }

    private long[] dijkstra(int[] places, boolean outward) throws UnfinishedReplay {
        long[] least = new long[problem.places()];
        Arrays.fill(least, ProblemData.UNLIMITED);
        boolean[] done = new boolean[problem.places()];
        int next = -1;
        for (int place : places) {
            next = relax(place, 0, outward, least, done);
        }
        while (next >= 0) {
            done[next] = true;
            next = relax(next, least[next], outward, least, done);
        }
        return least;
    }

    /** Returns the nearest stop that is not done, or -1. */
    private int relax(int via, long sofar, boolean outward, long[] least, boolean[] done) throws UnfinishedReplay {
        limits.check();
        int nearest = -1;
        for (int stop : passable) {
            if (!done[stop]) {
                int from = outward ? via : stop;
                int to = outward ? stop : via;
                long way = sofar + measure.of(from, to);
                least[stop] = way < least[stop] && profile.hasRoad(from, to) ? way : least[stop];
                nearest = nearest < 0 || least[stop] < least[nearest] ? stop : nearest;
            }
        }
        return nearest;
    }

    private long[] entries(int[] sources) throws UnfinishedReplay {
        long[] least = new long[problem.end()];
        for (int to = 1; to < problem.end(); to++) {
            limits.check();
            least[to] = ProblemData.UNLIMITED;
            for (int from : sources) {
                long leg = measure.of(from, to);
                least[to] = from != to && leg < least[to] && profile.hasRoad(from, to) ? leg : least[to];
            }
        }
        return least;
    }
}
