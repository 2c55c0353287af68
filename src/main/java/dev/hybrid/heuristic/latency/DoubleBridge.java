package dev.hybrid.heuristic.latency;

import java.util.SplittableRandom;

/** A double bridge among four stops near each other in space, which no single move of the descent undoes. */
final class DoubleBridge {
    /** The cheapest of this many bridges is taken: pricing one is a thousand times quicker than repairing it. */
    private static final int CHOICES = 3;

    private static final int ATTEMPTS = 40;

    /** Shorter pieces are put straight back by the descent. Small problems have no room for this many. */
    private static final int SHORTEST_PIECE = 3;

    private static final int ROOM_PER_PIECE = 10;

    /** One kick in this many cuts the last leg. */
    private static final int END_ODDS = 10;

    /** One kick in this many leaps out of the neighbour lists, which may all lie in one cluster. */
    private static final int LEAP_ODDS = 8;

    /** In haste, only large kicks get far, and one at the last leg costs too much. */
    private static final int SHORTEST_PIECE_IN_HASTE = 10;

    private static final int END_ODDS_IN_HASTE = 60;

    boolean hasty;

    private final LatencyData data;
    private final Tour tour;
    private final SplittableRandom random;
    private final int[] drawn = new int[4];
    private final int[] chosen = new int[4];

    DoubleBridge(LatencyData data, Tour tour, SplittableRandom random) {
        this.data = data;
        this.tour = tour;
        this.random = random;
    }

    /** Kicks the route near this node, if there is room, and wakes the descent at the cuts. */
    void apply(int anchor, Descent descent) {
        boolean toEnd = random.nextInt(hasty ? END_ODDS_IN_HASTE : END_ODDS) == 0;
        boolean leap = random.nextInt(LEAP_ODDS) == 0;
        int piece = hasty ? SHORTEST_PIECE_IN_HASTE : SHORTEST_PIECE;
        int shortest = leap || data.customers() < ROOM_PER_PIECE * piece ? 1 : piece;
        long cheapest = Long.MAX_VALUE;
        for (int attempt = 0, found = 0; attempt < ATTEMPTS && found < CHOICES; attempt++) {
            if (draw(anchor, toEnd, leap, shortest)) {
                found++;
                long delta = tour.doubleBridgeDelta(drawn[0], drawn[1], drawn[2], drawn[3]);
                if (delta < cheapest) {
                    cheapest = delta;
                    System.arraycopy(drawn, 0, chosen, 0, 4);
                }
            }
        }
        if (cheapest != Long.MAX_VALUE) {
            for (int cut : chosen) {
                descent.wakeCut(cut);
            }
            tour.doubleBridge(chosen[0], chosen[1], chosen[2], chosen[3]);
        }
    }

    /** Walks from neighbour to neighbour and cuts beside each. Says whether the cuts make a bridge. */
    private boolean draw(int anchor, boolean toEnd, boolean leap, int shortest) {
        int node = anchor;
        for (int count = 0; count < 4; count++) {
            int cut = tour.position[node] + random.nextInt(2);
            int at = count;
            for (; at > 0 && drawn[at - 1] > cut; at--) {
                drawn[at] = drawn[at - 1];
            }
            drawn[at] = cut;
            int[] near = data.neighbours[node];
            node = leap && count == 1 ? anyNode() : near[random.nextInt(near.length)];
        }
        drawn[3] = toEnd ? data.end : drawn[3];
        return drawn[0] >= 1
                && drawn[3] <= data.end
                && Math.min(drawn[1] - drawn[0], Math.min(drawn[2] - drawn[1], drawn[3] - drawn[2])) >= shortest;
    }

    int anyNode() {
        return tour.order[random.nextInt(1, data.end)];
    }
}
