package dev.hybrid.heuristic.latency;

import java.util.SplittableRandom;

/** Makes new tours: founders from nothing, and children that carry a stretch of one parent inside the other. */
final class Crossover {
    /** A founder passes over its nearest neighbour once in this many steps. */
    private static final int DETOUR_ODDS = 20;

    /** The longest stretch that is transplanted, as a share of the route. Longer ones leave more to repair. */
    private static final double LONGEST_STRETCH = 0.4;

    /** The share of stretches taken from the start, where the most weight waits. */
    private static final double HEAD_SHARE = 0.4;

    /** Only a child this close to the worst member is worth kicks. */
    private static final double PROMISE = 1.003;

    private static final int KICKS_ANYWHERE = 4;

    private final LatencyData data;
    private final Annealer annealer;
    private final Tour tour;
    private final SplittableRandom random;
    private final int[] nodes;
    private final int[] seams;

    Crossover(LatencyData data, Annealer annealer, SplittableRandom random) {
        this.data = data;
        this.annealer = annealer;
        this.random = random;
        tour = annealer.tour;
        nodes = data.greedyOrder();
        seams = new int[2 * data.end];
    }

    /** Loads a nearest-neighbour tour with a few detours, and descends. */
    void found() {
        boolean[] served = new boolean[data.end];
        for (int at = 1; at < data.end; at++) {
            nodes[at] = nextFrom(nodes[at - 1], served);
            served[nodes[at]] = true;
        }
        tour.load(nodes);
        annealer.descent.wakeAll();
        annealer.descend();
    }

    private int nextFrom(int node, boolean[] served) {
        boolean detour = random.nextInt(DETOUR_ODDS) == 0;
        for (int neighbour : data.neighbours[node]) {
            if (!served[neighbour] && !detour) {
                return neighbour;
            }
            detour &= served[neighbour];
        }
        int nearest = 0;
        for (int other = 1; other < data.end; other++) {
            if (!served[other] && (nearest == 0 || data.leg(node, other) < data.leg(node, nearest))) {
                nearest = other;
            }
        }
        return nearest;
    }

    /** Breeds a child into the working tour, and says whether it beats this latency. */
    boolean breed(Individual donor, Individual host, long worst) {
        transplant(donor, host);
        for (int seam = findSeams(donor, host); seam > 0; seam -= 2) {
            annealer.descent.wakeCut(tour.position[seams[seam - 1]]);
        }
        annealer.descent.wakeCut(data.end);
        annealer.descend();
        if ((double) tour.latency() > PROMISE * (double) worst) {
            return false;
        }
        int count = findSeams(donor, host);
        for (int kick = 0; kick < count; kick++) {
            annealer.stepAt(Math.max(1, seams[random.nextInt(count)]), 0);
        }
        for (int kick = 0; kick < KICKS_ANYWHERE; kick++) {
            annealer.step(0);
        }
        return tour.latency() < worst;
    }

    /** The stretch goes where the host has one of its stops; the host's other stops keep their order. */
    private void transplant(Individual donor, Individual host) {
        int customers = data.customers();
        int length = Math.min(customers, 3 + random.nextInt(1 + (int) (LONGEST_STRETCH * customers)));
        int from = random.nextDouble() < HEAD_SHARE ? 1 : 1 + random.nextInt(customers - length + 1);
        int place = from == 1 ? 1 : host.position()[donor.order()[from + random.nextInt(length)]];
        int count = 1;
        for (int at = 1; at <= customers; at++) {
            if (at == place) {
                System.arraycopy(donor.order(), from, nodes, count, length);
                count += length;
            }
            int offset = donor.position()[host.order()[at]] - from;
            if (offset < 0 || offset >= length) {
                nodes[count++] = host.order()[at];
            }
        }
        tour.load(nodes);
    }

    /** Lists both ends of each leg that neither parent has, and returns how many nodes that makes. */
    private int findSeams(Individual donor, Individual host) {
        int count = 0;
        for (int at = 1; at < data.end; at++) {
            int from = tour.order[at - 1];
            int to = tour.order[at];
            if (!donor.joins(from, to) && !host.joins(from, to)) {
                seams[count++] = from;
                seams[count++] = to;
            }
        }
        return count;
    }
}
