package dev.hybrid.heuristic.published.prize;

import dev.hybrid.heuristic.route.SearchData;
import dev.hybrid.model.ProblemData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Cuts routes out of a giant tour, which is an order of all customers. */
record Split(SearchData data, int vehicles) {
    /**
     * The most prize that disjoint strings of the tour can give. By the paper's Proposition 1 it is enough to look
     * at saturated routes, if travel keeps the triangle inequality.
     */
    PrizeSolution optimal(int[] tour) {
        int[] ends = new int[tour.length];
        long[] prizes = new long[tour.length + 1];
        for (int at = 0; at < tour.length; at++) {
            ends[at] = saturate(tour, at);
            prizes[at + 1] = prizes[at] + data.problem.prize(tour[at]);
        }
        // The most that so many vehicles collect from an index on.
        long[][] most = new long[vehicles + 1][tour.length + 1];
        for (int left = 1; left <= vehicles; left++) {
            for (int at = tour.length - 1; at >= 0; at--) {
                most[left][at] = Math.max(most[left][at + 1], prizes[ends[at]] - prizes[at] + most[left - 1][ends[at]]);
            }
        }
        List<PrizeRoute> routes = new ArrayList<>();
        for (int left = vehicles, at = 0; left > 0; left--) {
            while (at < tour.length && most[left][at] == most[left][at + 1]) {
                at++;
            }
            int end = at < tour.length ? ends[at] : at;
            routes.add(new PrizeRoute(data, Arrays.copyOfRange(tour, at, end)));
            at = end;
        }
        return new PrizeSolution(routes);
    }

    /** The first index that is left out by one saturated route after another, from the tour's front. */
    int greedyReach(int[] tour) {
        int reach = 0;
        for (int vehicle = 0; vehicle < vehicles; vehicle++) {
            reach = saturate(tour, reach);
        }
        return reach;
    }

    long greedyPrize(int[] tour) {
        long prize = 0;
        for (int at = greedyReach(tour) - 1; at >= 0; at--) {
            prize += data.problem.prize(tour[at]);
        }
        return prize;
    }

    PrizeSolution greedy(int[] tour) {
        List<PrizeRoute> routes = new ArrayList<>();
        for (int at = 0;
                routes.size() < vehicles;
                at += routes.get(routes.size() - 1).size()) {
            routes.add(new PrizeRoute(data, Arrays.copyOfRange(tour, at, saturate(tour, at))));
        }
        return new PrizeSolution(routes);
    }

    /** The first index that a route from this one on cannot take. */
    private int saturate(int[] tour, int from) {
        ProblemData problem = data.problem;
        long time = 0;
        long length = 0;
        long load = 0;
        for (int at = from; at < tour.length; at++) {
            int stop = tour[at];
            long leg = data.leg(at == from ? 0 : tour[at - 1], stop);
            long home = data.legInto(stop, data.end);
            time = Math.max(time + leg, problem.open(stop));
            length += leg;
            load += problem.demand(stop);
            if (time > problem.close(stop)
                    || time + home > problem.close(data.end)
                    || length + home > problem.maxLength()
                    || load > problem.capacity()) {
                return at;
            }
        }
        return tour.length;
    }
}
