package dev.hybrid.verify.pricing;

import dev.hybrid.model.ProblemData;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import dev.hybrid.verify.pricing.RelaxedGraph.Arc;
import dev.hybrid.verify.pricing.RelaxedGraph.Move;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The vertices of a relaxed graph, and the moves between them. The first are the stops with no shipment on board. */
final class Vertices {
    private static final int BYTES_PER_VERTEX = 1_000;

    /** A stop, and the pickups of the shipments that are on board after it. */
    private record Place(int stop, BitSet aboard) {}

    private record Reached(int vertex, long time) {}

    private final VehicleGroup group;
    private final List<Place> places = new ArrayList<>();
    private final Map<Place, Integer> numbers = new HashMap<>();
    private final List<List<Move>> ahead = new ArrayList<>();
    private final List<List<Move>> behind = new ArrayList<>();
    private final boolean tracksShipments;

    /** With a clock, shipments are tracked, on the vertices that a path can reach in time. */
    Vertices(VehicleGroup group, List<List<Arc>> leaving, @Nullable GrainClock clock, ReplayLimits limits)
            throws UnfinishedReplay {
        this.group = group;
        tracksShipments = clock != null;
        IntStream.range(0, group.size).forEach(stop -> number(new Place(stop, new BitSet())));
        if (clock == null) {
            leaving.forEach(arcs -> arcs.forEach(arc -> connect(arc.from(), arc, arc.to())));
        } else {
            explore(leaving, clock, limits);
        }
    }

    /** Dijkstra's search for the earliest time at each vertex. Breaks only make a path later. */
    private void explore(List<List<Arc>> leaving, GrainClock clock, ReplayLimits limits) throws UnfinishedReplay {
        long[][] quickest = quickest(leaving, clock, limits);
        Queue<Reached> queue = new PriorityQueue<>(Comparator.comparingLong(Reached::time));
        queue.add(new Reached(0, clock.grains(group.departure)));
        BitSet done = new BitSet();
        for (Reached at = queue.poll(); at != null; at = queue.poll()) {
            limits.check();
            limits.reserve((double) BYTES_PER_VERTEX * places.size());
            Place place = places.get(at.vertex);
            for (Arc arc : done.get(at.vertex) ? List.<Arc>of() : leaving.get(place.stop)) {
                long time = clock.start(arc.to(), at.time + clock.grains(arc.leg()));
                BitSet aboard = time == GrainClock.TOO_LATE ? null : after(place.aboard, arc.to());
                if (aboard != null && canDeliver(aboard, time, quickest[arc.to()], clock)) {
                    int next = number(new Place(arc.to(), aboard));
                    connect(at.vertex, arc, next);
                    queue.add(new Reached(next, time));
                }
            }
            done.set(at.vertex);
        }
    }

    /** The least time from each stop to each other, by way of any (Floyd and Warshall). */
    private long[][] quickest(List<List<Arc>> leaving, GrainClock clock, ReplayLimits limits) throws UnfinishedReplay {
        long[][] quickest = new long[group.size][group.size];
        for (int from = 0; from < group.size; from++) {
            Arrays.fill(quickest[from], GrainClock.TOO_LATE);
            for (Arc arc : leaving.get(from)) {
                quickest[from][arc.to()] = clock.grains(arc.leg());
            }
        }
        for (int via = 0; via < group.size; via++) {
            limits.check();
            for (long[] row : quickest) {
                for (int to = 0; to < group.size; to++) {
                    row[to] = Math.min(row[to], row[via] + quickest[via][to]);
                }
            }
        }
        return quickest;
    }

    private boolean canDeliver(BitSet aboard, long time, long[] quickest, GrainClock clock) {
        return aboard.stream()
                .map(pickup -> group.wanted.problem.request(pickup).second())
                .allMatch(delivery -> clock.start(delivery, time + quickest[delivery]) != GrainClock.TOO_LATE);
    }

    /** What is on board after the stop; null if the route cannot go there with these. */
    private @Nullable BitSet after(BitSet before, int stop) {
        ProblemData problem = group.wanted.problem;
        if (!problem.isCustomer(stop) || !problem.request(stop).isShipment()) {
            return stop == group.end && !before.isEmpty() ? null : before;
        }
        int pickup = problem.request(stop).first();
        if (before.get(pickup) == (pickup == stop)) {
            return null;
        }
        BitSet aboard = (BitSet) before.clone();
        aboard.flip(pickup);
        boolean fits = IntStream.range(0, problem.dimensions())
                .allMatch(dimension -> aboard.stream()
                                .mapToLong(each -> problem.shipped(each, dimension))
                                .sum()
                        <= group.limit(VehicleGroup.LOADS + 2 * dimension));
        return fits ? aboard : null;
    }

    private int number(Place place) {
        return numbers.computeIfAbsent(place, key -> {
            places.add(place);
            ahead.add(new ArrayList<>());
            behind.add(new ArrayList<>());
            return places.size() - 1;
        });
    }

    private void connect(int tail, Arc arc, int head) {
        ahead.get(tail).add(new Move(arc, head));
        behind.get(head).add(new Move(arc, tail));
    }

    int count() {
        return places.size();
    }

    int stop(int vertex) {
        return places.get(vertex).stop;
    }

    List<Move> moves(int vertex, boolean forward) {
        return (forward ? ahead : behind).get(vertex);
    }

    /** The vertex of a route that leaves the stop with these shipments; -1 if no path gets there. */
    int find(int stop, BitSet aboard) {
        return tracksShipments ? numbers.getOrDefault(new Place(stop, aboard), -1) : stop;
    }
}
