package dev.hybrid.exact.trees;

import dev.hybrid.exact.dp.WorkStopped;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.Certificate.CapacityCut;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One pass over all pairs of stops. It posts the exact bound of some duals, and finds the edges that they favour. */
final class FullPricing {
    /** How many of each customer's cheapest edges go into the sparse graph. */
    private static final int NEIGHBOURS = 12;

    private final ArcCosts costs;
    private final Lane lane;
    private final int end;
    private final long[] row;
    private final long[] nearestPrices = new long[NEIGHBOURS];
    private final int[] nearest = new int[NEIGHBOURS];
    private long[] potentials = {};

    FullPricing(ArcCosts costs, Lane lane) {
        this.costs = costs;
        this.lane = lane;
        end = costs.end;
        row = new long[end];
    }

    /** Returns the scaled bound, and adds the forest's edges and each customer's cheapest to the given ones. */
    long post(Multipliers multipliers, EdgeSet favoured) {
        return post(multipliers, new long[0], List.of(), favoured);
    }

    /** The same with the prices that only a fleet has. */
    long post(Multipliers multipliers, long[] loadPrices, List<CapacityCut> cuts, EdgeSet favoured) {
        potentials = Arrays.copyOf(loadPrices, end + 1);
        long[] forest = span(multipliers, cuts, favoured);
        long value = costs.problem.vehicles() == 1 ? oneRoute(multipliers, forest) : anyRoutes(multipliers, forest);
        if (!ArcCosts.isAbsent(value)) {
            value += multipliers.sum();
            for (int customer = 1; customer < end; customer++) {
                value += potentials[customer] * costs.loads.drop(customer);
            }
            for (CapacityCut cut : cuts) {
                long demand = Arrays.stream(cut.stops())
                        .mapToLong(costs.problem::demand)
                        .sum();
                value -= cut.price() * (cut.stops().length - costs.vehicles(demand));
            }
        }
        lane.bound(
                costs.ticks(value),
                new Certificate.Trees(
                        costs.scale,
                        costs.loads.grain,
                        loadPrices,
                        cuts,
                        List.of(multipliers.copy().toCase(0, 0))));
        return value;
    }

    /** Prim's algorithm. Returns the price at which each customer joins. */
    private long[] span(Multipliers multipliers, List<CapacityCut> cuts, EdgeSet favoured) {
        CutSurcharges surcharges = new CutSurcharges(end, cuts);
        long[] key = new long[end];
        int[] parent = new int[end];
        boolean[] joined = new boolean[end];
        Arrays.fill(key, ArcCosts.ABSENT);
        for (int next = 1; next != 0; ) {
            WorkStopped.unless(lane);
            int from = next;
            joined[from] = true;
            if (parent[from] != 0) {
                favoured.add(from, parent[from]);
            }
            surcharges.fill(from, row);
            price(from, multipliers);
            favourCheapest(from, favoured);
            next = 0;
            for (int to = 1; to < end; to++) {
                if (!joined[to]) {
                    if (row[to] < key[to] && !ArcCosts.isAbsent(row[to])) {
                        key[to] = row[to];
                        parent[to] = from;
                    }
                    next = next == 0 || key[to] < key[next] ? to : next;
                }
            }
        }
        return Arrays.copyOfRange(key, 1, end);
    }

    private void price(int from, Multipliers multipliers) {
        long[] leave = multipliers.leave();
        long[] enter = multipliers.enter();
        for (int to = 1; to < end; to++) {
            long forward = loaded(from, to) - leave[from] - enter[to];
            row[to] += costs.symmetric ? forward : Math.min(forward, loaded(to, from) - leave[to] - enter[from]);
        }
    }

    private long loaded(int from, int to) {
        return costs.cost(from, to) + costs.loads.price(from, to, potentials[from] - potentials[to]);
    }

    private void favourCheapest(int from, EdgeSet favoured) {
        Arrays.fill(nearestPrices, ArcCosts.ABSENT / 2);
        for (int to = 1; to < end; to++) {
            if (row[to] < nearestPrices[NEIGHBOURS - 1]) {
                int at = NEIGHBOURS - 1;
                for (; at > 0 && row[to] < nearestPrices[at - 1]; at--) {
                    nearestPrices[at] = nearestPrices[at - 1];
                    nearest[at] = nearest[at - 1];
                }
                nearestPrices[at] = row[to];
                nearest[at] = to;
            }
        }
        for (int at = 0; at < NEIGHBOURS && !ArcCosts.isAbsent(nearestPrices[at]); at++) {
            favoured.add(from, nearest[at]);
        }
    }

    private long oneRoute(Multipliers multipliers, long[] forest) {
        long legs = new DepotLegs(costs).choose(multipliers, new int[end]);
        return legs + sumsOfCheapest(forest)[end - 2];
    }

    private long anyRoutes(Multipliers multipliers, long[] forest) {
        long[] edges = sumsOfCheapest(forest);
        long[] firsts = sumsOfCheapest(IntStream.range(1, end)
                .mapToLong(stop -> loaded(0, stop) - multipliers.enter()[stop])
                .toArray());
        long[] lasts = sumsOfCheapest(IntStream.range(1, end)
                .mapToLong(stop -> loaded(stop, end) - multipliers.leave()[stop])
                .toArray());
        long least = ArcCosts.ABSENT;
        long fewest = costs.fewestRoutes();
        for (int routes = costs.mostRoutes(); routes >= fewest; routes--) {
            least = Math.min(least, edges[end - 1 - routes] + firsts[routes] + lasts[routes]);
        }
        return least;
    }

    private static long[] sumsOfCheapest(long[] prices) {
        Arrays.sort(prices);
        long[] sums = new long[prices.length + 1];
        for (int count = 0; count < prices.length; count++) {
            sums[count + 1] = ArcCosts.isAbsent(prices[count]) ? ArcCosts.ABSENT : sums[count] + prices[count];
        }
        return sums;
    }
}
