package dev.hybrid.exact.trees;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The cheapest 1-tree on a sparse graph: a tree of the customers with all forced edges, a first leg and a last leg. */
final class OneTree {
    private static final long FORCED = Long.MIN_VALUE;

    /** The graph's edges, as codes of {@link EdgeSet}. The forced ones come first. */
    final int[] edges;

    final int forced;

    /** For each customer but 1, the edge by which it joined the last tree. */
    final int[] joinedBy;

    /** How often the last tree leaves and enters each customer. */
    final int[] leaves;

    final int[] enters;

    private final ArcCosts costs;
    private final int end;
    private final int[] forcedAt;
    private final int[] begin;
    private final int[] neighbour;
    private final int[] edgeAt;
    private final long[] costTo;
    private final long[] costFrom;
    private final int[] order;
    private final int[] parent;
    private final long[] rank;
    private final boolean[] joined;
    private final StopHeap heap;
    private final DepotLegs depot;

    /** Leaves out the free edges at a customer with two forced ones. */
    OneTree(ArcCosts costs, int[] offered, int forced) {
        this.costs = costs;
        this.forced = forced;
        end = costs.end;
        forcedAt = new int[end];
        begin = new int[end + 1];
        int[] usable = new int[offered.length];
        int count = 0;
        for (int at = 0; at < offered.length; at++) {
            int one = EdgeSet.one(offered[at]);
            int other = EdgeSet.other(offered[at]);
            if (at < forced || (forcedAt[one] < 2 && forcedAt[other] < 2)) {
                usable[count++] = offered[at];
                forcedAt[one] += at < forced ? 1 : 0;
                forcedAt[other] += at < forced ? 1 : 0;
                begin[one]++;
                begin[other]++;
            }
        }
        edges = Arrays.copyOf(usable, count);
        for (int stop = 1; stop <= end; stop++) {
            begin[stop] += begin[stop - 1];
        }
        neighbour = new int[2 * count];
        edgeAt = new int[2 * count];
        costTo = new long[2 * count];
        costFrom = costs.symmetric ? costTo : new long[2 * count];
        for (int edge = 0; edge < count; edge++) {
            link(edge, EdgeSet.one(edges[edge]), EdgeSet.other(edges[edge]));
            link(edge, EdgeSet.other(edges[edge]), EdgeSet.one(edges[edge]));
        }
        joinedBy = new int[end];
        leaves = new int[end];
        enters = new int[end];
        order = new int[end - 1];
        parent = new int[end];
        rank = new long[end];
        joined = new boolean[end];
        heap = new StopHeap(end);
        depot = new DepotLegs(costs);
    }

    private void link(int edge, int from, int to) {
        int at = --begin[from];
        neighbour[at] = to;
        edgeAt[at] = edge;
        costFrom[at] = costs.cost(to, from);
        costTo[at] = costs.cost(from, to);
    }

    /** The graph in which a free edge is forced, or left out. */
    OneTree decide(int edge, boolean used) {
        int[] rest = Arrays.copyOf(edges, used ? edges.length : edges.length - 1);
        if (used) {
            rest[edge] = edges[forced];
            rest[forced] = edges[edge];
        } else if (edge < rest.length) {
            rest[edge] = edges[rest.length];
        }
        return new OneTree(costs, rest, used ? forced + 1 : forced);
    }

    /** Finds the tree by Prim's algorithm, and returns its bound, or {@link ArcCosts#ABSENT} if there is none. */
    long solve(Multipliers multipliers) {
        long value = depot.choose(multipliers, forcedAt);
        if (ArcCosts.isAbsent(value)) {
            return ArcCosts.ABSENT;
        }
        Arrays.fill(rank, ArcCosts.ABSENT / 2);
        Arrays.fill(joined, false);
        int count = 0;
        heap.lower(1, 0);
        while (!heap.isEmpty()) {
            int from = heap.pop();
            joined[from] = true;
            order[count++] = from;
            for (int at = begin[from]; at < begin[from + 1]; at++) {
                int to = neighbour[at];
                if (!joined[to]) {
                    long key = edgeAt[at] < forced ? FORCED : price(from, at, multipliers);
                    if (key < rank[to]) {
                        rank[to] = key;
                        parent[to] = from;
                        joinedBy[to] = at;
                        heap.lower(to, key);
                    }
                }
            }
        }
        return count < order.length ? ArcCosts.ABSENT : value + orient(multipliers) + multipliers.sum();
    }

    /** Counts each edge in its cheaper direction, and returns the price of all. */
    private long orient(Multipliers multipliers) {
        long[] leave = multipliers.leave();
        long[] enter = multipliers.enter();
        Arrays.fill(leaves, 0);
        Arrays.fill(enters, 0);
        enters[depot.first]++;
        leaves[depot.last]++;
        long sum = 0;
        for (int to = 2; to < end; to++) {
            int from = parent[to];
            int at = joinedBy[to];
            long forward = costTo[at] - leave[from] - enter[to];
            long backward = costFrom[at] - leave[to] - enter[from];
            leaves[forward <= backward ? from : to]++;
            enters[forward <= backward ? to : from]++;
            sum += Math.min(forward, backward);
            joinedBy[to] = edgeAt[at];
        }
        return sum;
    }

    private long price(int from, int at, Multipliers multipliers) {
        int to = neighbour[at];
        long forward = costTo[at] - multipliers.leave()[from] - multipliers.enter()[to];
        return costs.symmetric
                ? forward
                : Math.min(
                        forward,
                        costFrom[at] - multipliers.leave()[to] - multipliers.enter()[from]);
    }

    /**
     * The edges that can be in a tree that costs less than this much more than the last one. The cheapest tree with
     * another edge drops the dearest free edge of the cycle that it closes.
     */
    int[] edgesWithin(long room, Multipliers multipliers) {
        boolean[] kept = new boolean[edges.length];
        long[] dearest = new long[end];
        int[] seenFrom = new int[end];
        for (int from = 1; from < end; from++) {
            if (forcedAt[from] >= 2) {
                continue;
            }
            dearest[from] = FORCED;
            seenFrom[from] = from;
            for (int stop = from; stop != 1; stop = parent[stop]) {
                dearest[parent[stop]] = Math.max(dearest[stop], rank[stop]);
                seenFrom[parent[stop]] = from;
            }
            for (int stop : order) {
                if (seenFrom[stop] != from) {
                    dearest[stop] = Math.max(dearest[parent[stop]], rank[stop]);
                }
            }
            for (int at = begin[from]; at < begin[from + 1]; at++) {
                long dropped = dearest[neighbour[at]];
                kept[edgeAt[at]] = dropped != FORCED && price(from, at, multipliers) - dropped < room;
            }
        }
        return IntStream.range(0, edges.length)
                .filter(edge -> edge < forced || kept[edge])
                .map(edge -> edges[edge])
                .toArray();
    }

    /** The customers in order, if the last tree is a route. */
    int[] route() {
        int[] neighbours = new int[end];
        for (int stop = 2; stop < end; stop++) {
            neighbours[stop] ^= parent[stop];
            neighbours[parent[stop]] ^= stop;
        }
        int[] route = new int[end - 1];
        route[0] = depot.first;
        for (int at = 1; at < route.length; at++) {
            route[at] = neighbours[route[at - 1]] ^ (at == 1 ? 0 : route[at - 2]);
        }
        return route;
    }
}
