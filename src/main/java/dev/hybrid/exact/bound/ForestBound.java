package dev.hybrid.exact.bound;

import dev.hybrid.model.Capability;
import dev.hybrid.model.Feature;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.result.Certificate;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A first bound on one vehicle's latency, at any size and weighting, from one look at each pair of stops. Why it holds
 * is in docs/certificates.md.
 */
public final class ForestBound implements Engine {
    public static final Capability CAPABILITY = Capability.of(Feature.LATENCY, Feature.WEIGHTS)
            .ignoring(Feature.WINDOWS, "they only add waiting and rule plans out")
            .ignoring(Feature.CAPACITY, "it only rules plans out")
            .ignoring(Feature.LENGTH_LIMIT, "it only rules plans out")
            .ignoring(Feature.DELAYS, "they only rule plans out");

    /** Shortest paths take a second look at each pair, and rarely give the best bound on more stops than this. */
    private static final int MAX_STOPS_FOR_PATHS = 300;

    private final ProblemData problem;

    public ForestBound(ProblemData problem) {
        this.problem = problem;
    }

    @Override
    public String name() {
        return "forest";
    }

    @Override
    public Capability capability() {
        return CAPABILITY;
    }

    @Override
    public String family() {
        return "dp";
    }

    @Override
    public Role role() {
        return Role.QUICK;
    }

    @Override
    public void run(Lane lane) {
        lane.bound(0, new Certificate.Forest());
        int customers = problem.customers();
        boolean symmetric = problem.network().isSymmetric();
        int[] outside = IntStream.rangeClosed(1, customers).toArray();
        long[] link = new long[customers + 1];
        long[] entry = new long[customers + 1];
        Arrays.setAll(link, stop -> problem.leg(0, stop));
        Arrays.setAll(entry, stop -> link[stop]);
        int joined = 0;
        // Prim's algorithm meets each pair once, which is also enough to find the cheapest leg into each stop.
        for (int count = customers; count > 0; count--) {
            if (!lane.proceed()) {
                return;
            }
            int nearest =
                    joined == 0 ? nearestOf(outside, link) : relax(joined, outside, count, link, entry, symmetric);
            joined = outside[nearest];
            outside[nearest] = outside[count - 1];
        }
        long bound = Math.max(byForest(link), bySchedule(entry));
        lane.bound(customers > MAX_STOPS_FOR_PATHS ? bound : Math.max(bound, byPaths()), new Certificate.Forest());
    }

    private static int nearestOf(int[] outside, long[] link) {
        int nearest = 0;
        for (int at = 1; at < outside.length; at++) {
            nearest = link[outside[at]] < link[outside[nearest]] ? at : nearest;
        }
        return nearest;
    }

    /** Meets the stops outside the tree from the one that just joined it, and returns the place of the nearest. */
    private int relax(int joined, int[] outside, int count, long[] link, long[] entry, boolean symmetric) {
        int nearest = 0;
        long shortest = Long.MAX_VALUE;
        long cheapest = entry[joined];
        for (int at = 0; at < count; at++) {
            int stop = outside[at];
            long there = problem.leg(joined, stop);
            long back = symmetric ? there : problem.leg(stop, joined);
            cheapest = Math.min(cheapest, back);
            entry[stop] = Math.min(entry[stop], there);
            link[stop] = Math.min(link[stop], Math.min(there, back));
            if (link[stop] < shortest) {
                shortest = link[stop];
                nearest = at;
            }
        }
        entry[joined] = cheapest;
        return nearest;
    }

    /** The shortest edges of the tree are driven while the most weight waits. */
    private long byForest(long[] link) {
        long[] edges = link.clone();
        Arrays.sort(edges);
        long[] weights = IntStream.range(1, problem.end())
                .mapToLong(problem::weight)
                .sorted()
                .toArray();
        long waiting = problem.weight(problem.end());
        long bound = 0;
        for (int left = 1; left <= weights.length; left++) {
            waiting += weights[left - 1];
            bound += waiting * edges[edges.length - left];
        }
        return bound;
    }

    /** Smith's rule, from the back: last come the customers with the least weight for their cheapest leg. */
    private long bySchedule(long[] entry) {
        Integer[] order = IntStream.range(1, problem.end())
                .filter(stop -> problem.weight(stop) > 0)
                .boxed()
                .toArray(Integer[]::new);
        Arrays.sort(order, (a, b) -> Long.compare(problem.weight(a) * entry[b], problem.weight(b) * entry[a]));
        long waiting = problem.weight(problem.end());
        long bound = 0;
        for (int stop : order) {
            waiting += problem.weight(stop);
            bound += waiting * entry[stop];
        }
        return bound;
    }

    private long byPaths() {
        long[] earliest = new long[problem.end()];
        Arrays.setAll(earliest, stop -> problem.leg(0, stop));
        for (boolean shorter = true; shorter; ) {
            shorter = false;
            for (int from = 1; from < problem.end(); from++) {
                for (int to = 1; to < problem.end(); to++) {
                    long arrival = earliest[from] + problem.leg(from, to);
                    shorter |= arrival < earliest[to];
                    earliest[to] = Math.min(earliest[to], arrival);
                }
            }
        }
        return IntStream.range(1, problem.end())
                .mapToLong(stop -> problem.weight(stop) * earliest[stop])
                .sum();
    }
}
