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
    /** A vertex is made only if so many of its shipments can still be delivered together. */
    private static final int LOOK_AHEAD = 6;

    private record Reached(int vertex, long time) {}

    private final PricingGraph graph;
    private final GrainClock clock;
    private final long grain;
    private final long[] marks;
    private final long[][] legs;
    private final long[][] quickest;
    private final List<int[]> aboard = new ArrayList<>();
    private final List<Integer> stops = new ArrayList<>();
    private final List<int[]> heads = new ArrayList<>();
    private final Map<Long, Integer> numbers = new HashMap<>();
    /** By vertex, in grains: the earliest start of service, and the latest arrival from which a route can still end. */
    private long[] earliest = {};

    private long[] latest = {};

    private ShipmentStates(PricingGraph graph, ArcSet arcs, long grain) {
        this.graph = graph;
        this.grain = grain;
        clock = new GrainClock(graph, grain, true);
        marks = IntStream.range(0, graph.size).mapToLong(ShipmentStates::mark).toArray();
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
        earliest = new long[most + 2 * graph.size];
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
        dropDeadEnds();
        return true;
    }

    /** The same search from the end for the latest arrivals. Then the arcs go on which no route is in time. */
    private void dropDeadEnds() {
        int[][] tails = LabelGraph.reversed(heads.toArray(int[][]::new));
        latest = new long[tails.length];
        Arrays.fill(latest, -1);
        latest[graph.end] = clock.due[graph.end];
        Queue<Reached> queue = new PriorityQueue<>(Comparator.comparingLong(reached -> -reached.time));
        queue.add(new Reached(graph.end, latest[graph.end]));
        for (Reached at = queue.poll(); at != null; at = queue.poll()) {
            for (int tail : at.time == latest[at.vertex] ? tails[at.vertex] : new int[0]) {
                long start = at.time - legs[stop(tail)][stop(at.vertex)];
                long arrival = Math.min(start, clock.due[stop(tail)]);
                if (start >= earliest[tail] && arrival > latest[tail]) {
                    latest[tail] = arrival;
                    queue.add(new Reached(tail, arrival));
                }
            }
        }
        for (int vertex = 0; vertex < tails.length; vertex++) {
            int[] kept = heads.get(vertex);
            int count = 0;
            for (int head : kept) {
                kept[count] = head;
                count += earliest[vertex] + legs[stop(vertex)][stop(head)] <= latest[head] ? 1 : 0;
            }
            heads.set(vertex, Arrays.copyOf(kept, count));
        }
    }

    /** In ticks, no route that ends in time gets to the vertex later. */
    long latestArrival(int vertex) {
        return (latest[vertex] + 1) * grain - 1;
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
        int[] after = Arrays.copyOf(before, before.length + (present ? -1 : 1));
        for (int at = 0; at < after.length; at++) {
            after[at] = at == before.length ? stop : after[at] == changed ? before[before.length - 1] : after[at];
        }
        return fits(after) && canDeliver(after, (1 << Math.min(LOOK_AHEAD, after.length)) - 1, stop, time)
                ? after
                : null;
    }

    private boolean canReach(int stop, long time, int delivery) {
        return time + quickest[stop][delivery] <= clock.due[delivery];
    }

    /** Whether the shipments with these bits can be delivered in some order. */
    private boolean canDeliver(int[] pickups, int left, int stop, long time) {
        for (int bits = left; bits != 0; bits &= bits - 1) {
            if (!canReach(stop, time, graph.deliveryOf(pickups[Integer.numberOfTrailingZeros(bits)]))) {
                return false;
            }
        }
        for (int bits = left; bits != 0; bits &= bits - 1) {
            int next = graph.deliveryOf(pickups[Integer.numberOfTrailingZeros(bits)]);
            if (canDeliver(
                    pickups, left ^ Integer.lowestOneBit(bits), next, clock.start(next, time + quickest[stop][next]))) {
                return true;
            }
        }
        return left == 0;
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
            mark ^= marks[pickup];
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
            int[] next = heads(vertex);
            vertex = -1;
            for (int head : next) {
                vertex = stop(head) == stop ? head : vertex;
            }
        }
        return vertex >= 0;
    }
}
