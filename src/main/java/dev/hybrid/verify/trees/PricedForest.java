package dev.hybrid.verify.trees;

import static java.lang.Math.addExact;
import static java.lang.Math.subtractExact;

import dev.hybrid.model.ProblemData;
import dev.hybrid.result.Certificate;
import dev.hybrid.verify.core.ReplayLimits;
import dev.hybrid.verify.core.UnfinishedReplay;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The bound of one case: k routes are a forest of n - k edges between customers, k first legs and k last legs. */
final class PricedForest {
    /** The price of what no plan has, and the rank of a forced edge. Real prices lie strictly between. */
    private static final long NONE = Long.MAX_VALUE;

    private static final long FORCED = Long.MIN_VALUE;

    private final ProblemData problem;
    private final long scale;
    private final CapacityPrices capacity;
    private final long[] leave;
    private final long[] enter;
    private final EdgeDecisions edges;
    private final ReplayLimits limits;
    private final int end;
    /** The customers as they join the forest; and for each its parent, and the price and rank of the edge to it. */
    private final int[] order;

    private final int[] parent;
    private final long[] price;
    private final long[] rank;
    private final long value;

    PricedForest(
            ProblemData problem,
            long scale,
            CapacityPrices capacity,
            Certificate.Case node,
            EdgeDecisions edges,
            ReplayLimits limits)
            throws UnfinishedReplay {
        this.problem = problem;
        this.scale = scale;
        this.capacity = capacity;
        this.edges = edges;
        this.limits = limits;
        leave = node.leave();
        enter = node.enter().length == 0 ? leave : node.enter();
        end = problem.end();
        order = new int[end - 1];
        parent = new int[end];
        price = new long[end];
        rank = new long[end];
        span();
        long sum = problem.vehicles() == 1 && end > 2 ? oneRoute() : anyRoutes();
        for (int customer = 1; customer < end; customer++) {
            sum = add(add(sum, real(leave[customer])), real(enter[customer]));
        }
        value = edges.contradict() ? NONE : add(sum, real(Math.negateExact(capacity.refund())));
    }

    long bound() {
        return ticks(value);
    }

    /** For one vehicle. The cheapest tree with another edge drops the dearest free edge of the cycle that it closes. */
    void deleteEdgesThatReach(long claim) throws UnfinishedReplay {
        if (value == NONE) {
            return;
        }
        for (int from = 1; from < end; from++) {
            limits.check();
            long[] dearest = dearestOnWays(from);
            long[] cutPrices = capacity.from(from);
            for (int to = from + 1; to < end; to++) {
                long edge = edges.isForced(from, to) ? NONE : edge(from, to, cutPrices);
                if (edge != NONE
                        && (dearest[to] == FORCED
                                || ticks(add(value, real(subtractExact(edge, dearest[to])))) >= claim)) {
                    edges.delete(from, to);
                }
            }
        }
    }

    /** The highest rank on the tree's way from this customer to each other. */
    private long[] dearestOnWays(int from) {
        long[] dearest = new long[end];
        Arrays.fill(dearest, NONE);
        dearest[from] = FORCED;
        for (int stop = from; stop != order[0]; stop = parent[stop]) {
            dearest[parent[stop]] = Math.max(dearest[stop], rank[stop]);
        }
        for (int stop : order) {
            if (dearest[stop] == NONE) {
                dearest[stop] = Math.max(dearest[parent[stop]], rank[stop]);
            }
        }
        return dearest;
    }

    /** Prim's algorithm. A customer that starts a new component keeps the price NONE. */
    private void span() throws UnfinishedReplay {
        Arrays.fill(price, NONE);
        Arrays.fill(rank, NONE);
        boolean[] joined = new boolean[end];
        int next = 1;
        for (int count = 0; count < order.length; count++) {
            limits.check();
            int from = next;
            order[count] = from;
            joined[from] = true;
            long[] cutPrices = capacity.from(from);
            next = 0;
            for (int to = 1; to < end; to++) {
                if (!joined[to]) {
                    long edge = edge(from, to, cutPrices);
                    long edgeRank = edge != NONE && edges.isForced(from, to) ? FORCED : edge;
                    if (edgeRank < rank[to]) {
                        rank[to] = edgeRank;
                        price[to] = edge;
                        parent[to] = from;
                    }
                    next = next == 0 || rank[to] < rank[next] ? to : next;
                }
            }
        }
    }

    /** The whole tree, and a first and a last leg at two different customers. */
    private long oneRoute() {
        long least = NONE;
        long first = NONE;
        long last = NONE;
        for (int customer = 1; customer < end; customer++) {
            if (!edges.isFull(customer)) {
                least = Math.min(least, Math.min(add(first, leg(customer, end)), add(last, leg(0, customer))));
                first = Math.min(first, leg(0, customer));
                last = Math.min(last, leg(customer, end));
            }
        }
        for (int customer = 2; customer < end; customer++) {
            least = add(least, price[customer]);
        }
        return least;
    }

    private long anyRoutes() {
        int customers = end - 1;
        long[] forest = sumsOfCheapest(Arrays.copyOfRange(price, 1, end));
        long[] firsts =
                sumsOfCheapest(IntStream.range(1, end).mapToLong(j -> leg(0, j)).toArray());
        long[] lasts = sumsOfCheapest(
                IntStream.range(1, end).mapToLong(i -> leg(i, end)).toArray());
        long fewest = capacity.vehicles(
                IntStream.range(1, end).mapToLong(problem::demand).sum());
        long least = NONE;
        for (int routes = Math.min(problem.vehicles(), customers); routes >= fewest; routes--) {
            least = Math.min(least, add(forest[customers - routes], add(firsts[routes], lasts[routes])));
        }
        return least;
    }

    private static long[] sumsOfCheapest(long[] prices) {
        Arrays.sort(prices);
        long[] sums = new long[prices.length + 1];
        for (int count = 0; count < prices.length; count++) {
            sums[count + 1] = add(sums[count], prices[count]);
        }
        return sums;
    }

    private long edge(int one, int other, long[] cutPrices) {
        if (!edges.allows(one, other)) {
            return NONE;
        }
        return add(Math.min(leg(one, other), leg(other, one)), real(cutPrices[other]));
    }

    private long leg(int from, int to) {
        long travel = problem.travel(from, to);
        if (!problem.hasRoad(from, to)
                || problem.open(from) + problem.service(from) + travel > problem.close(to)
                || problem.demand(from) + problem.demand(to) > problem.capacity()) {
            return NONE;
        }
        long multipliers = addExact(from == 0 ? 0 : leave[from], to == end ? 0 : enter[to]);
        return real(subtractExact(addExact(Math.multiplyExact(scale, travel), capacity.ofLoad(from, to)), multipliers));
    }

    private long ticks(long scaled) {
        return scaled == NONE ? ProblemData.UNLIMITED : -Math.floorDiv(-scaled, scale);
    }

    private static long add(long one, long other) {
        return one == NONE || other == NONE ? NONE : real(addExact(one, other));
    }

    private static long real(long number) {
        if (number == NONE || number == FORCED) {
            throw new ArithmeticException();
        }
        return number;
    }
}
