package dev.hybrid.exact.pricing;

import dev.hybrid.model.Request;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The vertices of a graph whose routes know which shipments they have on board: each is a stop with those on board
 * after it. It holds all that a route can pass in time. The first vertices are the stops with none.
 */
final class ShipmentStates {
    private record Reached(int vertex, long time) {}

    private final PricingGraph graph;
    private final GrainClock clock;
    private final long[][] legs;
    private final long[][] quickest;
    private final List<int[]> aboard = new ArrayList<>();
    private final List<Integer> stops = new ArrayList<>();
    private final List<int[]> heads = new ArrayList<>();
    private final Map<Long, Integer> numbers = new HashMap<>();

    private ShipmentStates(PricingGraph graph, ArcSet arcs, long grain) {
        this.graph = graph;
        clock = new GrainClock(graph, grain, true);
        legs = new long[graph.size][graph.size];
        quickest = new long[graph.size][];
        for (int from = 0; from < graph.size; from++) {
            int tail = from;
            Arrays.setAll(
                    legs[from],
                    to -> arcs.has(tail, to) ? clock.grains(graph.legs.leg(tail, to)) : GrainClock.TOO_LATE);
            quickest[from] = legs[from].clone();
            number(from, new int[0]);
        }
        for (int via = 0; via < graph.size; via++) {
            for (long[] row : quickest) {
                for (int to = 0; to < row.length && row[via] < GrainClock.TOO_LATE; to++) {
                    row[to] = Math.min(row[to], row[via] + quickest[via][to]);
                }
            }
        }
    }

    /** Null if there are more vertices than this. They hold for this grain and for any that divides it. */
    static @Nullable ShipmentStates of(PricingGraph graph, ArcSet arcs, long grain, int most, BooleanSupplier proceed) {
        ShipmentStates states = new ShipmentStates(graph, arcs, grain);
        return states.explore(most, proceed) ? states : null;
    }

    /** Dijkstra's search for the earliest time at each vertex. Breaks only make a path later. */
    private boolean explore(int most, BooleanSupplier proceed) {
        Queue<Reached> queue = new PriorityQueue<>(Comparator.comparingLong(Reached::time));
        long[] earliest = new long[most + 2 * graph.size];
        Arrays.fill(earliest, GrainClock.TOO_LATE);
        earliest[0] = clock.grains(graph.departure);
        queue.add(new Reached(0, earliest[0]));
        for (Reached at = queue.poll(); at != null; at = queue.poll()) {
            if (stops.size() > most + graph.size || !proceed.getAsBoolean()) {
                return false;
            }
            IntStream.Builder found = IntStream.builder();
            long[] row = legs[stops.get(at.vertex)];
            for (int to = 1; to < graph.size && at.time == earliest[at.vertex]; to++) {
                long time = clock.start(to, at.time + row[to]);
                int[] after = time == GrainClock.TOO_LATE ? null : after(aboard.get(at.vertex), to, time);
                if (after != null) {
                    int next = number(to, after);
                    found.add(next);
                    if (time < earliest[next]) {
                        earliest[next] = time;
                        queue.add(new Reached(next, time));
                    }
                }
            }
            if (at.time == earliest[at.vertex]) {
                heads.set(at.vertex, found.build().toArray());
            }
        }
        return true;
    }

    /** The pickups on board after the stop; null if the route cannot go there with these, or then not deliver them. */
    private int @Nullable [] after(int[] before, int stop, long time) {
        Request request = graph.problem.isCustomer(stop) ? graph.problem.request(stop) : null;
        int changed = request != null && request.isShipment() ? request.first() : 0;
        boolean present = false;
        for (int pickup : before) {
            present |= pickup == changed;
            if (pickup != changed && !canReach(stop, time, graph.deliveryOf(pickup))) {
                return null;
            }
        }
        if (changed == 0 || present == (changed == stop)) {
            return changed == 0 ? before : null;
        }
        int[] after = present
                ? IntStream.of(before).filter(pickup -> pickup != changed).toArray()
                : Arrays.copyOf(before, before.length + 1);
        if (!present) {
            after[before.length] = stop;
        }
        return fits(after) && canDeliverPairs(after, stop, time) ? after : null;
    }

    private boolean canReach(int stop, long time, int delivery) {
        return time + quickest[stop][delivery] <= clock.due[delivery];
    }

    /** Whether each two can be delivered in some order. */
    private boolean canDeliverPairs(int[] pickups, int stop, long time) {
        for (int at = 0; at < pickups.length; at++) {
            int one = graph.deliveryOf(pickups[at]);
            long atOne = clock.start(one, time + quickest[stop][one]);
            for (int before = 0; before < at && atOne < GrainClock.TOO_LATE; before++) {
                int other = graph.deliveryOf(pickups[before]);
                if (!canReach(one, atOne, other) && !canReach(other, time + quickest[stop][other], one)) {
                    return false;
                }
            }
            if (atOne == GrainClock.TOO_LATE) {
                return false;
            }
        }
        return true;
    }

    private boolean fits(int[] pickups) {
        for (int dimension = 0; dimension < graph.problem.dimensions(); dimension++) {
            long load = 0;
            for (int pickup : pickups) {
                load += graph.problem.shipped(pickup, dimension);
            }
            if (load > graph.limit(PricingGraph.LOADS + 2 * dimension)) {
                return false;
            }
        }
        return true;
    }

    private int number(int stop, int[] pickups) {
        long mark = 0;
        for (int pickup : pickups) {
            mark ^= mark(pickup);
        }
        return numbers.computeIfAbsent(mark + stop, key -> {
            stops.add(stop);
            aboard.add(pickups);
            heads.add(new int[0]);
            return stops.size() - 1;
        });
    }

    /** A set of stops is known by the exclusive or of their marks. Should two sets agree, the verifier would notice. */
    static long mark(int stop) {
        return new SplittableRandom(stop).nextLong();
    }

    int count() {
        return stops.size();
    }

    int stop(int vertex) {
        return stops.get(vertex);
    }

    int[] heads(int vertex) {
        return heads.get(vertex);
    }

    /** The vertex of a route that leaves the stop with the pickups of this mark; -1 if no path gets there. */
    int find(int stop, long mark) {
        return numbers.getOrDefault(mark + stop, -1);
    }

    boolean allows(int[] route) {
        int vertex = 0;
        for (int at = 0; at <= route.length && vertex >= 0; at++) {
            int stop = at == route.length ? graph.end : route[at];
            vertex = IntStream.of(heads(vertex))
                    .filter(head -> stop(head) == stop)
                    .findAny()
                    .orElse(-1);
        }
        return vertex >= 0;
    }
}
