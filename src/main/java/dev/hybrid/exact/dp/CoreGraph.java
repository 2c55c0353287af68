package dev.hybrid.exact.dp;

import java.util.Arrays;

/**
 * The nearly cheapest paths of a relaxation, as a plain acyclic graph. Finding its cheapest path is hundreds of times
 * quicker than labelling, so the multipliers are tuned here. It only ever suggests multipliers, and proves nothing.
 *
 * <p>Node 0 is the start and the last node is the end. A node's arcs are added right after it, from earlier nodes. An
 * arc's cost is by how much it is worse than the best way to its head, in small whole units.
 */
final class CoreGraph {
    /** Keeps all distances positive. */
    private static final int BASE = 1 << 30;

    private int[] stopAt = new int[1 << 10];
    private int[] firstArc = new int[1 << 10];
    private int[] distance = new int[0];
    private int[] tails = new int[1 << 10];
    private int[] costs = new int[1 << 10];
    private int nodes = 1;
    private int arcs;

    void clear() {
        nodes = 1;
        arcs = 0;
    }

    /** Adds a visit to this stop, and returns its number. */
    int addNode(int stop) {
        if (nodes + 1 >= stopAt.length) {
            stopAt = Arrays.copyOf(stopAt, 2 * nodes);
            firstArc = Arrays.copyOf(firstArc, 2 * nodes);
        }
        stopAt[nodes] = stop;
        firstArc[nodes] = arcs;
        firstArc[nodes + 1] = arcs;
        return nodes++;
    }

    /** Adds an arc into the newest node. */
    void addArc(int tail, int cost) {
        if (arcs == tails.length) {
            tails = Arrays.copyOf(tails, 2 * arcs);
            costs = Arrays.copyOf(costs, 2 * arcs);
        }
        tails[arcs] = tail;
        costs[arcs++] = cost;
        firstArc[nodes] = arcs;
    }

    int nodes() {
        return nodes;
    }

    int arcs() {
        return arcs;
    }

    /** The cost of the cheapest path when each visit earns its stop's bonus. */
    int solve(int[] bonus) {
        distance = distance.length < nodes ? new int[stopAt.length] : distance;
        int[] best = distance;
        best[0] = BASE;
        for (int node = 1, arc = 0; node < nodes; node++) {
            int least = best[tails[arc]] + costs[arc];
            for (int end = firstArc[node + 1]; ++arc < end; ) {
                least = Math.min(least, best[tails[arc]] + costs[arc]);
            }
            best[node] = least - bonus[stopAt[node]];
        }
        return best[nodes - 1] - BASE;
    }

    /** The stops of that path, last first, without its start and its end. */
    int[] path(int[] bonus) {
        int[] stops = new int[64];
        int count = 0;
        for (int node = before(nodes - 1, bonus); node != 0; node = before(node, bonus)) {
            stops = count == stops.length ? Arrays.copyOf(stops, 2 * count) : stops;
            stops[count++] = stopAt[node];
        }
        return Arrays.copyOf(stops, count);
    }

    private int before(int node, int[] bonus) {
        int arc = firstArc[node];
        while (distance[tails[arc]] + costs[arc] - bonus[stopAt[node]] != distance[node]) {
            arc++;
        }
        return tails[arc];
    }
}
