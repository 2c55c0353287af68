package dev.hybrid.verify.direct;

import static dev.hybrid.verify.core.InvalidCertificate.requireLatencyOfOneVehicle;

import dev.hybrid.model.ProblemData;
import dev.hybrid.verify.core.InvalidCertificate;
import dev.hybrid.verify.core.QuickestPaths;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Three bounds on one vehicle's latency that need no data. Windows and limits can only add to the latency. */
public final class ForestCheck {
    private ForestCheck() {}

    public static long bound(ProblemData problem, long claim, ReplayLimits limits)
            throws InvalidCertificate, UnfinishedReplay {
        requireLatencyOfOneVehicle(problem);
        long bound = byForest(problem, limits);
        bound = bound >= claim ? bound : Math.max(bound, bySchedule(problem, limits));
        return bound >= claim ? bound : Math.max(bound, byShortestPaths(problem, limits));
    }

    /**
     * The first k legs of a route form a forest, so they take at least as long as the k shortest edges of a minimum
     * spanning tree. Pairing the heaviest customer with the earliest such time gives the least sum.
     */
    private static long byForest(ProblemData problem, ReplayLimits limits) throws UnfinishedReplay {
        long[] edges = spanningTree(problem, limits);
        long[] weights = new long[problem.end()];
        Arrays.setAll(weights, problem::weight);
        Arrays.sort(edges);
        Arrays.sort(weights);
        long time = 0;
        long latency = 0;
        for (int served = 1; served < problem.end(); served++) {
            time += edges[served];
            latency += time * weights[problem.end() - served];
        }
        return latency + time * problem.weight(problem.end());
    }

    /** No customer is reached sooner than by its shortest path. */
    private static long byShortestPaths(ProblemData problem, ReplayLimits limits) throws UnfinishedReplay {
        long[] earliest = QuickestPaths.fromDepot(problem, limits);
        long latency = 0;
        for (int customer = 1; customer < problem.end(); customer++) {
            latency += problem.weight(customer) * earliest[customer];
        }
        return latency;
    }

    /** Each customer costs at least its cheapest leg in. Smith's rule then orders them best: by time over weight. */
    private static long bySchedule(ProblemData problem, ReplayLimits limits) throws UnfinishedReplay {
        long[] cheapest = new long[problem.end()];
        List<Integer> order = new ArrayList<>();
        for (int to = 1; to < problem.end(); to++) {
            limits.check();
            cheapest[to] = Long.MAX_VALUE;
            for (int from = 0; from < problem.end(); from++) {
                cheapest[to] = from == to ? cheapest[to] : Math.min(cheapest[to], problem.leg(from, to));
            }
            if (problem.weight(to) > 0) {
                order.add(to);
            }
        }
        order.sort((a, b) -> Long.compare(cheapest[a] * problem.weight(b), cheapest[b] * problem.weight(a)));
        long time = 0;
        long latency = 0;
        for (int customer : order) {
            time += cheapest[customer];
            latency += time * problem.weight(customer);
        }
        return latency + time * problem.weight(problem.end());
    }

    /** The edges of Prim's tree from the depot, on the shorter direction of each leg. */
    private static long[] spanningTree(ProblemData problem, ReplayLimits limits) throws UnfinishedReplay {
        long[] key = new long[problem.end()];
        boolean[] done = new boolean[problem.end()];
        Arrays.fill(key, 1, key.length, Long.MAX_VALUE);
        for (int from = 0; from >= 0; ) {
            limits.check();
            done[from] = true;
            int next = -1;
            for (int to = 1; to < key.length; to++) {
                if (!done[to]) {
                    long leg = problem.leg(from, to);
                    long edge = from == 0 ? leg : Math.min(leg, problem.leg(to, from));
                    key[to] = Math.min(key[to], edge);
                    next = next < 0 || key[to] < key[next] ? to : next;
                }
            }
            from = next;
        }
        return key;
    }
}
