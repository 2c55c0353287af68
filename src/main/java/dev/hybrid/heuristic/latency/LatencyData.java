package dev.hybrid.heuristic.latency;

import dev.hybrid.heuristic.Neighbours;
import dev.hybrid.model.ProblemData;
import dev.hybrid.problem.Plan;
import org.jspecify.annotations.Nullable;

/**
 * A latency problem laid out for search. Nodes are numbered along the nearest-neighbour tour, so that stops near each
 * other are near in memory too. Node 0 is the depot and node n + 1 the end. Immutable once built.
 */
public final class LatencyData {
    /** Up to this many nodes, a table of legs is quicker than computing them, and is built in little time. */
    private static final int TABLE_NODES = 2_100;

    /** Longer lists give bolder kicks, which pay only where there is time for many kicks per stop. */
    private static final int NEIGHBOURS = 40;

    private static final int NEIGHBOURS_WITHOUT_TABLE = 16;

    public final int end;
    final long[] weight;
    final int[][] neighbours;
    final long[][] neighbourLegs;
    final boolean symmetric;

    private final ProblemData problem;
    private final int[] stopOf;
    private final int[] nodeOf;
    private final int @Nullable [] table;

    LatencyData(ProblemData problem) {
        this.problem = problem;
        end = problem.end();
        symmetric = problem.network().isSymmetric();
        int[][] nearStops = Neighbours.of(problem, end < TABLE_NODES ? NEIGHBOURS : NEIGHBOURS_WITHOUT_TABLE);
        stopOf = nearestNeighbourTour(problem, nearStops);
        nodeOf = new int[end + 1];
        weight = new long[end + 1];
        for (int node = 0; node <= end; node++) {
            nodeOf[stopOf[node]] = node;
            weight[node] = problem.weight(stopOf[node]);
        }
        neighbours = new int[end + 1][];
        neighbourLegs = new long[end + 1][];
        for (int node = 0; node <= end; node++) {
            neighbours[node] = nearStops[node == end ? 0 : stopOf[node]].clone();
            neighbourLegs[node] = new long[neighbours[node].length];
            for (int rank = 0; rank < neighbours[node].length; rank++) {
                neighbourLegs[node][rank] = problem.leg(stopOf[node], neighbours[node][rank]);
                neighbours[node][rank] = nodeOf[neighbours[node][rank]];
            }
        }
        table = end < TABLE_NODES && problem.longestLeg() <= Integer.MAX_VALUE ? tabulate() : null;
    }

    public long leg(int from, int to) {
        int[] legs = table;
        return legs != null ? legs[from * (end + 1) + to] : problem.leg(stopOf[from], stopOf[to]);
    }

    boolean hasEqualWeights() {
        for (int node = 2; node < end; node++) {
            if (weight[node] != weight[1]) {
                return false;
            }
        }
        return true;
    }

    /** The mean leg of the nearest-neighbour tour. */
    double typicalLeg() {
        double length = 0;
        for (int node = 1; node < end; node++) {
            length += (double) leg(node - 1, node);
        }
        return length / end;
    }

    int customers() {
        return end - 1;
    }

    /** The nearest-neighbour tour, as nodes from the depot to the end. */
    public int[] greedyOrder() {
        int[] order = new int[end + 1];
        for (int node = 0; node <= end; node++) {
            order[node] = node;
        }
        return order;
    }

    Plan plan(int[] order) {
        int[] route = new int[customers()];
        for (int at = 1; at < end; at++) {
            route[at - 1] = stopOf[order[at]];
        }
        return Plan.of(route);
    }

    int[] order(Plan plan) {
        int[] route = plan.route(0);
        int[] order = greedyOrder();
        for (int at = 1; at < end; at++) {
            order[at] = nodeOf[route[at - 1]];
        }
        return order;
    }

    private int[] tabulate() {
        int[] legs = new int[(end + 1) * (end + 1)];
        for (int from = 0; from <= end; from++) {
            tabulateRow(legs, from);
        }
        return legs;
    }

    private void tabulateRow(int[] legs, int from) {
        for (int to = 0; to <= end; to++) {
            boolean mirrored = symmetric && to > 0 && to < from && from < end;
            legs[from * (end + 1) + to] =
                    mirrored ? legs[to * (end + 1) + from] : (int) problem.leg(stopOf[from], stopOf[to]);
        }
    }

    private static int[] nearestNeighbourTour(ProblemData problem, int[][] neighbours) {
        int end = problem.end();
        int[] tour = new int[end + 1];
        int[] place = new int[end + 1];
        for (int stop = 0; stop <= end; stop++) {
            tour[stop] = stop;
            place[stop] = stop;
        }
        for (int at = 1; at < end; at++) {
            int next = nearestFrom(at, tour, place, neighbours[tour[at - 1]], problem);
            tour[place[next]] = tour[at];
            place[tour[at]] = place[next];
            tour[at] = next;
            place[next] = at;
        }
        return tour;
    }

    /** The customer at place {@code at} or later that is nearest to the one before. */
    private static int nearestFrom(int at, int[] tour, int[] place, int[] neighbours, ProblemData problem) {
        for (int neighbour : neighbours) {
            if (place[neighbour] >= at) {
                return neighbour;
            }
        }
        int nearest = 0;
        long shortest = Long.MAX_VALUE;
        for (int other = at; other < problem.end(); other++) {
            long travel = problem.travel(tour[at - 1], tour[other]);
            if (travel < shortest) {
                shortest = travel;
                nearest = tour[other];
            }
        }
        return nearest;
    }
}
